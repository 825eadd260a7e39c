package org.wavelets.core.bivariate;

import java.util.function.ToDoubleFunction;

/**
 * The quantities of a {@link CoherenceLevel} over a moving window, aligned to the data. Each method returns a new array
 * with one value for each step. Ratios are NaN where either series has no power in the window.
 */
public final class RunningCoherence {
    private final MovingMoments windows;

    RunningCoherence(MovingMoments windows) {
        this.windows = windows;
    }

    /** {@return the level} */
    public int level() {
        return windows.pairs().level();
    }

    /** {@return the squared coherence, from 0 to 1} */
    public double[] coherence() {
        return windows.map(Moments::coherence);
    }

    /** {@return the phase in radians} */
    public double[] phase() {
        return windows.map(RunningCoherence::phaseOf);
    }

    /** {@return the delay in rows, from the band's nominal centre} */
    public double[] delay() {
        double centre = Octave.centre(level());
        return windows.map(moments -> (0 - phaseOf(moments)) / centre);
    }

    /** {@return the delay in rows, from the mean frequency of the cross-spectrum in each window} */
    public double[] refinedDelay() {
        PairedLevel before = windows.pairs().lagged(-1);
        PairedLevel after = windows.pairs().lagged(1);
        double[] coBefore = windows.means(before, Moments.CO);
        double[] quadratureBefore = windows.means(before, Moments.QUADRATURE);
        double[] coAfter = windows.means(after, Moments.CO);
        double[] quadratureAfter = windows.means(after, Moments.QUADRATURE);
        return windows.fill(point -> {
            Moments at = windows.at(point);
            double frequency = Octave.meanFrequency(
                    level(),
                    new Moments(0, 0, coBefore[point], quadratureBefore[point]),
                    at,
                    new Moments(0, 0, coAfter[point], quadratureAfter[point]));
            return (0 - phaseOf(at)) / frequency;
        });
    }

    /** {@return the gain} */
    public double[] gain() {
        double unit = windows.pairs().gainUnit();
        return windows.map(
                moments -> moments.series() > 0 ? moments.amplitude() / moments.reference() * unit : Double.NaN);
    }

    /**
     * Gives one of the wavelet spectra.
     *
     * @param part picks it, such as {@code CrossSpectrum::cospectrum}; several threads may call it at once
     * @return its value at each step
     */
    public double[] spectrum(ToDoubleFunction<CrossSpectrum> part) {
        return windows.map(
                moments -> part.applyAsDouble(new CrossSpectrum(windows.pairs().inDataUnits(moments))));
    }

    private static double phaseOf(Moments moments) {
        return moments.squaredAmplitude() > 0 ? moments.phase() : Double.NaN;
    }
}
