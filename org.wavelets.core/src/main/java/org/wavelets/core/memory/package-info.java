/**
 * The memory parameter d of a series observed with noise, estimated from its wavelet variances, and the daily log
 * volatility that is its usual input (Bašta). Start at {@link org.wavelets.core.memory.MemoryEstimator}.
 */
package org.wavelets.core.memory;
