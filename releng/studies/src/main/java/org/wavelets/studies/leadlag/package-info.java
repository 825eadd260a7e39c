/**
 * The study of Lead and Lag. {@code Links} and {@code Nulls} draw pairs, {@code CrossCorrelationRule} is what they are
 * compared with, and {@code Accuracy} writes docs/studies/lead-lag.md.
 */
package org.wavelets.studies.leadlag;
