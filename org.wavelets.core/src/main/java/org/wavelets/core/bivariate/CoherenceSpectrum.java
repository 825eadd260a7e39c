package org.wavelets.core.bivariate;

import java.util.List;

/** The result of {@link HilbertCoherence}: J levels, and the band below them. */
public final class CoherenceSpectrum {
    private final List<CoherenceLevel> levels;
    private final CrossSpectrum lowestBand;

    CoherenceSpectrum(List<CoherenceLevel> levels, CrossSpectrum lowestBand) {
        this.levels = List.copyOf(levels);
        this.lowestBand = lowestBand;
    }

    /** {@return the levels, from the finest} */
    public List<CoherenceLevel> levels() {
        return levels;
    }

    /**
     * Gives the mean Fourier spectra at frequencies below 2<sup>-(J+1)</sup>, from the scaling coefficients of the
     * series less their means. They have a meaning for stationary series only.
     *
     * @return the scaling coefficients' spectra times 2<sup>J-1</sup>, as in (44), but their quadrature spectrum times
     *     &pi; 2<sup>J-2</sup>, as in (45)
     */
    public CrossSpectrum lowestBand() {
        return lowestBand;
    }
}
