/**
 * The robust estimate of the memory parameter d, from a spectrum and a set of models for it. Internal; the entry point
 * is {@link org.wavelets.core.memory.RobustMemory}, and docs/methods/robust-memory.md gives the formulas.
 *
 * <p>{@link org.wavelets.core.memory.robust.RobustFit} leads a series through the steps. The package {@code
 * memory.clean} takes out cycles and outliers, fills gaps, and proposes shifts in level and trends. The cosine
 * coefficients of the rest are pooled into {@code Bands}. For each {@code Model}, a {@code Profile} walks along d while
 * a {@code ConditionalFit} integrates the other parameters out. The {@code Posterior} averages the profiles.
 */
package org.wavelets.core.memory.robust;
