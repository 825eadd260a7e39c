/**
 * Applies an analysis to a table. A {@link org.wavelets.analysis.run.plan.Plan} selects the columns and fixes the
 * result tables before any row is read. Its run makes a task of each series in each group, runs them side by side, and
 * joins their rows, warnings and notes in order.
 */
package org.wavelets.analysis.run.plan;
