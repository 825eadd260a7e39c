/**
 * Seeded Gaussian processes whose truth is known.
 *
 * <p>Every process is immutable and safe to share between threads. A sample path is a function of a seed and a path
 * number alone: it is the same on every JDK, whatever other paths are drawn, and paths that differ in either number
 * are independent.
 */
package org.wavelets.core.simulate;
