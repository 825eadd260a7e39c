/**
 * Lets a wavelet transform cross gaps without counting them as evidence. Not exported.
 *
 * <p>A {@code GapModel} is an autoregression that gives the expected values in the gaps and draws of their errors.
 * {@code Bridged} holds the filled series, and passes the errors through a {@code FilterBank} to learn how much of each
 * level's power the filled values lack. Estimators divide their sums of squares by the weights that are left.
 */
package org.wavelets.core.transform.gap;
