package org.isovol.ui.internal;

import org.isovol.retention.IndexModel;
import org.isovol.retention.Simulation;

/** Compounds that are shown as a model places them, in place of the run. */
public record Preview(String name, IndexModel model, Simulation simulation) {}
