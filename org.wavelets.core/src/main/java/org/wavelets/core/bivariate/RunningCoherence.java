package org.wavelets.core.bivariate;

import java.util.function.ToDoubleFunction;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.window.MovingMoments;

/**
 * The quantities of a {@link CoherenceLevel} over a moving window, aligned to the data. Each method returns a new array
 * with one value for each step. Ratios are NaN where either series has no power in the window.
 */
public final class RunningCoherence {
    private final MovingMoments windows;

    /** Three results need them, and the arctangent is most of their cost. */
    private volatile double[] phases;

    RunningCoherence(MovingMoments windows) {
        this.windows = windows;
    }

    /** {@return the level} */
    public int level() {
        return windows.pairs().level();
    }

    /** {@return the squared coherence, from 0 to 1} */
    public double[] coherence() {
        return windows.fill(point -> windows.at(point).coherence());
    }

    /** {@return the phase in radians} */
    public double[] phase() {
        return phases().clone();
    }

    /** {@return the delay in rows, from the band's nominal centre} */
    public double[] delay() {
        double centre = Octave.centre(level());
        double[] phase = phases();
        return windows.fill(point -> (0 - phase[point]) / centre);
    }

    /** {@return the delay in rows, from the mean frequency of the cross-spectrum in each window} */
    public double[] refinedDelay() {
        PairedLevel before = windows.pairs().lagged(-1);
        PairedLevel after = windows.pairs().lagged(1);
        double[] coBefore = windows.means(before, Moments.CO);
        double[] quadratureBefore = windows.means(before, Moments.QUADRATURE);
        double[] coAfter = windows.means(after, Moments.CO);
        double[] quadratureAfter = windows.means(after, Moments.QUADRATURE);
        double[] phase = phases();
        return windows.fill(point -> {
            double frequency = Octave.meanFrequency(
                    level(),
                    new Moments(0, 0, coBefore[point], quadratureBefore[point]),
                    windows.at(point),
                    new Moments(0, 0, coAfter[point], quadratureAfter[point]));
            return (0 - phase[point]) / frequency;
        });
    }

    /** {@return the gain} */
    public double[] gain() {
        double unit = windows.pairs().gainUnit();
        return windows.fill(point -> {
            Moments moments = windows.at(point);
            return moments.series() > 0 ? moments.amplitude() / moments.reference() * unit : Double.NaN;
        });
    }

    /**
     * Gives one of the wavelet spectra.
     *
     * @param part picks it, such as {@code CrossSpectrum::cospectrum}; several threads may call it at once
     * @return its value at each step
     */
    public double[] spectrum(ToDoubleFunction<CrossSpectrum> part) {
        return windows.fill(point -> part.applyAsDouble(new CrossSpectrum(windows.inDataUnits(point))));
    }

    private double[] phases() {
        if (phases == null) {
            phases = windows.fill(point -> {
                Moments moments = windows.at(point);
                return moments.squaredAmplitude() > 0 ? moments.phase() : Double.NaN;
            });
        }
        return phases;
    }
}
