/**
 * The tests of a whole picture. {@code PowerEvidence} or {@code CoherenceEvidence} fills an {@code EvidenceGrid} at the
 * cells that {@code Clearance} admits. Its high cells form {@code Region}s, and a {@code NullLaw} says how often noise
 * has one as heavy. {@code RegionSearch} keeps the heavy ones, after {@code Splitting} and {@code Trimming} them.
 */
package org.wavelets.core.continuous.patch;
