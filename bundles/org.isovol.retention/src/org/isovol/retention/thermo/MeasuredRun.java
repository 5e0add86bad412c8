package org.isovol.retention.thermo;

import org.isovol.model.Method;
import org.isovol.model.PeakList;

/** A run's identified peaks, with the method that gave them. */
public record MeasuredRun(Method method, PeakList peaks) {}
