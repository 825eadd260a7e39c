/**
 * The Long-Memory Estimator: the memory parameter d of each series.
 *
 * <p>{@code NoiseChoice} settles what is known about the noise. The method's {@code MethodReport} fits the series, and
 * fills the {@code EstimateTables}, the warnings and the {@code LongMemoryFigure}. The robust estimate is made for
 * every method, since it decides whether memory is claimed; {@code Finding} puts it into words. {@code RunningEstimate}
 * adds d over time.
 */
package org.wavelets.analysis.node.longmemory;
