package org.wavelets.core.bivariate;

import java.util.function.ToDoubleFunction;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.bivariate.window.MovingMoments;
import org.wavelets.core.bivariate.window.MovingWindow;

/**
 * The quantities of a {@link CoherenceLevel} over a moving window, aligned to the data. Each method returns a new array
 * with one value for each step. Ratios are NaN where either series has no power in the window. Everything is NaN
 * in a gap, and where gaps take more than two thirds of the window.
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

    /**
     * Gives the delay about that of the whole level, and with its sign, so that it does not wrap round. It rests on the
     * whole series, and so looks ahead under any plan.
     *
     * @param whole this level's estimate from the same pair
     * @return the delay in rows; NaN where the window's coherence may be chance, where the delay is more than a
     *     quarter cycle from the level's or on the side that the link over all periods excludes, and throughout
     *     if the level's sign is undecided
     */
    public double[] unwrappedDelay(CoherenceLevel whole) {
        Guide guide = whole.guide();
        int count = windows.pairs().count();
        if (!guide.binds() || Math.abs(guide.lag()) > count / 2) {
            return windows.fill(point -> Double.NaN);
        }
        PairedLevel shifted = windows.pairs().lagged(guide.lag());
        double[] reference = windows.means(shifted, Moments.REFERENCE);
        double[] series = windows.means(shifted, Moments.SERIES);
        double[] co = windows.means(shifted, Moments.CO);
        double[] quadrature = windows.means(shifted, Moments.QUADRATURE);
        MovingWindow shape = windows.shape();
        double threshold = whole.chanceCoherence(Math.min(count, Math.max(shape.step(), shape.rows())));
        double centre = Octave.centre(level());
        return windows.fill(point -> {
            Moments rest = new Moments(reference[point], series[point], co[point], quadrature[point]);
            if (!(rest.coherence() > threshold)
                    || Double.isNaN(windows.at(point).coherence())) {
                return Double.NaN;
            }
            double phase = rest.phase(guide.sign());
            double delay = guide.lag() - phase / centre;
            return Math.abs(phase) > Math.PI / 2 || guide.contradicts(delay, delay) ? Double.NaN : delay;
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
