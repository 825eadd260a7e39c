/**
 * One level's results over a moving window. {@code MovingMoments} averages the products of its pairs, and
 * {@code LagSearch} finds each window's delay. Not exported.
 */
package org.wavelets.core.bivariate.window;
