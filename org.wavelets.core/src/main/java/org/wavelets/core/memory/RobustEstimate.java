package org.wavelets.core.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.clean.Sinusoid;
import org.wavelets.core.memory.robust.Echo;
import org.wavelets.core.memory.robust.FitResult;
import org.wavelets.core.memory.robust.FittedSpectrum;
import org.wavelets.core.memory.robust.Model;
import org.wavelets.core.memory.robust.PowerBands;

/**
 * What {@link RobustMemory} found in one series. d and its interval are averaged over the models; the variances, the AR
 * and MA terms and the test of fit are those of the model with the most weight. Unless the outcome is
 * {@link Outcome#FITTED}, estimates are NaN, lists are empty, counts are 0 and flags are false.
 */
public final class RobustEstimate {
    /** From here on, d is nearer to a random walk's 1 than to the border of stationarity. */
    private static final double NEAR_RANDOM_WALK = 0.75;

    /** Harmonics are recognised up to this order, and within this many cosine coefficients per order of their place. */
    private static final int HIGHEST_HARMONIC = 200;

    private static final double HARMONIC_TOLERANCE = 0.5;

    /** As a share of the distance between harmonics. */
    private static final double WIDEST_TOLERANCE = 0.1;

    /** A wave with less than this share of the strongest one's variance is a detail of its pattern. */
    private static final double NAMED_SHARE = 0.05;

    private final Outcome outcome;
    private final FitResult fit;
    private final double unit;
    private final int firstIndex;
    private final double confidence;

    /**
     * The spectrum over a range of periods. White noise has its variance as its spectrum.
     *
     * @param level the level j, of the periods from 2<sup>j</sup> to 2<sup>j+1</sup> points, that holds the range
     * @param period the period in the middle, in points
     * @param coefficients the number of cosine coefficients used
     * @param share the share of all frequencies; times a spectrum it gives a variance
     * @param observed the spectrum of the cleaned series
     * @param lower the lower end of its interval
     * @param upper the upper end
     * @param fitted the model's spectrum
     * @param longMemory the spectrum that the signal would have without its AR and MA terms
     * @param shortRun the spectrum that the signal would have with d = 0
     */
    public record Band(
            int level,
            double period,
            int coefficients,
            double share,
            double observed,
            double lower,
            double upper,
            double fitted,
            double longMemory,
            double shortRun) {}

    RobustEstimate(FitResult fit, double unit, int firstIndex, double confidence) {
        this(Outcome.FITTED, fit, unit, firstIndex, confidence);
    }

    private RobustEstimate(Outcome outcome, FitResult fit, double unit, int firstIndex, double confidence) {
        this.outcome = outcome;
        this.fit = fit;
        this.unit = unit;
        this.firstIndex = firstIndex;
        this.confidence = confidence;
    }

    static RobustEstimate missing(Outcome outcome) {
        return new RobustEstimate(outcome, null, Double.NaN, 0, Double.NaN);
    }

    /** {@return whether there is an estimate; a series of nothing but cycles and shifts has no variation} */
    public Outcome outcome() {
        return outcome;
    }

    /** {@return the memory parameter, as the median of its posterior} */
    public double d() {
        return fit == null ? Double.NaN : fit.d();
    }

    /** {@return the lower end of the interval for d, which carries the doubt about the model} */
    public double lower() {
        return fit == null ? Double.NaN : fit.lower();
    }

    /** {@return the upper end of that interval} */
    public double upper() {
        return fit == null ? Double.NaN : fit.upper();
    }

    /**
     * {@return the lower end for a series that is known to keep to no mean, such as a price} {@link #lower()} can reach
     * 0 for a random walk, whose spectrum is that of an AR(1) near 1. This end takes d to be at least 0.5, and is NaN
     * if the data rule that out.
     */
    public double lowerIfNonStationary() {
        return fit == null ? Double.NaN : fit.lowerIfWandering();
    }

    /** {@return the standard error that would give a normal interval of the same width} */
    public double standardError() {
        return fit == null ? Double.NaN : (upper() - lower()) / (2 * Confidence.normalQuantile(confidence));
    }

    /** {@return whether d is above 0, and neither shifts in level, a trend nor a plain random walk explain that} */
    public boolean hasLongMemory() {
        return lower() > 0 && !shiftsMayExplain() && !isLikeRandomWalk();
    }

    /** {@return whether the interval would reach 0 after up to three steps or terms of a trend that are not proven} */
    public boolean shiftsMayExplain() {
        return fit != null && fit.shiftsMayExplain();
    }

    /** {@return whether d is at least 0.75 and its interval holds 1} */
    public boolean isLikeRandomWalk() {
        return d() >= NEAR_RANDOM_WALK && lowerIfNonStationary() <= 1 && upper() >= 1;
    }

    /** {@return the coefficients a of the short-run part x(t) = a(1) x(t − 1) + a(2) x(t − 2) + …} */
    public double[] arCoefficients() {
        return fit == null ? new double[0] : Arrays.copyOf(fit.likeliest().terms(), model().arOrder());
    }

    /** {@return the coefficient b of the short-run part e(t) + b e(t − 1), if it has one} */
    public double[] maCoefficients() {
        double[] terms = fit == null ? new double[0] : fit.likeliest().terms();
        return fit == null ? terms : Arrays.copyOfRange(terms, model().arOrder(), terms.length);
    }

    /** {@return σ<sub>E</sub>², the variance of the signal's innovations} */
    public double innovationVariance() {
        return fit == null ? Double.NaN : variance(fit.likeliest().innovationVariance());
    }

    /** {@return σ<sub>Z</sub>², the variance of the noise} */
    public double noiseVariance() {
        return fit == null ? Double.NaN : variance(fit.likeliest().noiseVariance());
    }

    /** {@return whether the noise variance was fitted to the data} */
    public boolean isNoiseEstimated() {
        return fit != null && model().noise() == Model.NoiseTerm.FITTED;
    }

    /** {@return the number of values that were set aside as outliers} */
    public int outliers() {
        return fit == null ? 0 : fit.outliers();
    }

    /**
     * {@return the periods in points of the main cycles that were removed, strongest first and without their harmonics}
     */
    public double[] cycles() {
        List<Sinusoid> waves = new ArrayList<>(fit == null ? List.of() : fit.waves());
        waves.sort(Comparator.comparingDouble(Sinusoid::variance).reversed());
        List<Sinusoid> strong = waves.stream()
                .filter(wave -> wave.variance() >= NAMED_SHARE * waves.get(0).variance())
                .toList();
        return strong.stream()
                .filter(wave -> wave == strong.get(0)
                        || strong.stream().noneMatch(other -> other != wave && isHarmonic(wave, other)))
                .mapToDouble(Sinusoid::period)
                .toArray();
    }

    private static boolean isHarmonic(Sinusoid wave, Sinusoid fundamental) {
        long order = Math.round(wave.position() / fundamental.position());
        return order <= HIGHEST_HARMONIC
                && Math.abs(wave.position() - order * fundamental.position())
                        <= Math.min(HARMONIC_TOLERANCE * order, fundamental.position() * WIDEST_TOLERANCE);
    }

    /** {@return the lag L of a seasonal autoregression, x(t) = c x(t − L) + …, that was allowed for; else 0} */
    public int echoLag() {
        return fit == null || movingSumLength() > 0 ? 0 : fit.echo().lag();
    }

    /** {@return the number of points in a moving sum or mean that was allowed for; else 0} */
    public int movingSumLength() {
        return fit != null && fit.echo().kind() == Echo.Kind.MOVING_SUM
                ? fit.echo().lag()
                : 0;
    }

    /** {@return the index of the first point after each step that was removed; in the slope if d exceeds 1.5} */
    public int[] steps() {
        return fit == null
                ? new int[0]
                : Arrays.stream(fit.shifts().rows())
                        .map(row -> row + firstIndex + fit.differences())
                        .toArray();
    }

    /** {@return whether a trend was removed or allowed for} */
    public boolean hasTrend() {
        return fit != null && (fit.shifts().trend().length > 0 || model().smoothTrend());
    }

    /** {@return the distance of the bands from the fit: chi-square if the model holds} */
    public double fitStatistic() {
        return fitDegreesOfFreedom() == 0 ? Double.NaN : fit.likeliest().chiSquare(fit.bands());
    }

    /** {@return the number of bands less the number of parameters; at 0 the fit cannot be tested} */
    public int fitDegreesOfFreedom() {
        return fit == null ? 0 : fit.likeliest().degreesOfFreedom();
    }

    /** {@return the chance of a {@link #fitStatistic()} at least this large if the model holds} */
    public double fitPValue() {
        return fit == null ? Double.NaN : fit.pValue();
    }

    /** {@return the bands that were fitted, from the shortest period to the longest} */
    public List<Band> bands() {
        int size = fit == null ? 0 : fit.bands().size();
        return IntStream.range(0, size)
                .mapToObj(i -> pool(size - 1 - i, size - i))
                .toList();
    }

    /** {@return the same, pooled into one band for each level} */
    public List<Band> levels() {
        List<Band> levels = new ArrayList<>();
        for (int to = fit == null ? 0 : fit.bands().size(), from = to; to > 0; to = from) {
            while (from > 0 && fit.bands().level(from - 1) == fit.bands().level(to - 1)) {
                from--;
            }
            levels.add(pool(from, to));
        }
        return List.copyOf(levels);
    }

    private Band pool(int from, int to) {
        PowerBands bands = fit.bands();
        FittedSpectrum model = fit.likeliest();
        int coefficients = 0;
        double share = 0;
        double frequency = 0;
        double observed = 0;
        double fitted = 0;
        double longMemory = 0;
        double shortRun = 0;
        double spread = 0;
        for (int b = from; b < to; b++) {
            coefficients += bands.count(b);
            share += bands.share(b);
            frequency += bands.share(b) / bands.period(b);
            observed += bands.share(b) * bands.power(b);
            fitted += bands.share(b) * model.total()[b];
            longMemory += bands.share(b) * model.memoryAlone()[b];
            shortRun += bands.share(b) * model.shortRunAlone()[b];
            spread += Math.pow(bands.share(b) * model.total()[b], 2) / bands.degrees(b);
        }
        double degrees = Math.max(1, fitted * fitted / spread);
        double spectrum = variance(observed / share);
        return new Band(
                bands.level(from),
                share / frequency,
                coefficients,
                share,
                spectrum,
                Confidence.varianceLower(spectrum, degrees, confidence),
                Confidence.varianceUpper(spectrum, degrees, confidence),
                variance(fitted / share),
                variance(longMemory / share),
                variance(shortRun / share));
    }

    private Model model() {
        return fit.likeliest().model();
    }

    private double variance(double standardised) {
        return standardised * unit * unit;
    }
}
