/**
 * Retention models: where a compound elutes, and how sure that is. {@link org.isovol.retention.IndexModelFit} fits a
 * model to a run; {@link org.isovol.retention.Simulation} turns a model into a chromatogram.
 */
package org.isovol.retention;
