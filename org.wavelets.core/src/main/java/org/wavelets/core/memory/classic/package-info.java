/**
 * The fits of long memory plus white noise to wavelet variances. Internal.
 *
 * <p>A {@code LevelPlan} picks the levels. {@code ExactFit} or {@code RegressionFit} fits them with the help of a
 * {@code FractionalTable}, and gives a {@code Fit}.
 */
package org.wavelets.core.memory.classic;
