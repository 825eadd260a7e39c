/**
 * The tests of a whole picture. {@code PowerEvidence} or {@code CoherenceEvidence} fills an {@code EvidenceGrid} at the
 * cells that {@code Clearance} admits. {@code RegionSearch} joins the high cells into regions, and a {@code NullLaw}
 * says how often noise has a region as heavy.
 */
package org.wavelets.core.continuous.patch;
