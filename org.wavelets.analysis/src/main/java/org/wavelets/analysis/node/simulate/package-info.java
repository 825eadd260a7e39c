/**
 * The Time Series Simulator: seeded paths with their truth beside them.
 *
 * <p>{@code Simulation} picks the {@code Scenario} of the chosen process, which names the columns, prepares a process
 * of {@code core.simulate} and plots the first path. {@code PathTable} draws each path as its rows are read, and {@code
 * SpectrumTable} turns an input table into the spectrum of a locally stationary wavelet process.
 */
package org.wavelets.analysis.node.simulate;
