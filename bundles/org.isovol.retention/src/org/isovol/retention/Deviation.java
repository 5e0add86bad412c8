package org.isovol.retention;

/**
 * How far a peak lies from its claimed compound in one dimension.
 *
 * @param z in standard deviations; positive if the peak is late
 * @param fitUncertainty the part of that standard deviation which is the model's own, in index units
 */
public record Deviation(double z, double fitUncertainty) {}
