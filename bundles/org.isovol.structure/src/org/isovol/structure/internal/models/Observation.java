package org.isovol.structure.internal.models;

import org.isovol.library.PhaseFamily;
import org.isovol.structure.internal.regression.Features;

/**
 * An index to train the built-in models on.
 *
 * @param deviation its uncertainty beyond that of an ordinary measurement
 * @param kept whether its licence lets a model hold it, rather than only coefficients that were fitted to it
 */
public record Observation(Features features, PhaseFamily phase, double index, double deviation, boolean kept) {}
