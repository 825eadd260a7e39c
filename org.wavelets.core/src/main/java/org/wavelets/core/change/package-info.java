/**
 * When a series changed, and how. {@link org.wavelets.core.change.ChangePoints} is the way in, and gives a
 * {@link org.wavelets.core.change.Segmentation} with its changes and segments. The search itself lies in the internal
 * packages below this one; the classes here put what it finds into the series' own units.
 */
package org.wavelets.core.change;
