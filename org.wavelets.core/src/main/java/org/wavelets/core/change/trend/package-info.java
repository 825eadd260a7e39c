/**
 * The search for steps and bends in a trend. {@code ShockSearch} finds the set with the least penalised deviance, and
 * {@code ShockReview} drops those that a smooth trend or heavy tails explain as well. {@code Trend} is the way in.
 * Internal.
 */
package org.wavelets.core.change.trend;
