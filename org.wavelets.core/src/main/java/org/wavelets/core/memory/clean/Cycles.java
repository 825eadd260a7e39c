package org.wavelets.core.memory.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wavelets.core.kernel.CosineTransform;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;
import org.wavelets.core.work.Cancellation;

/**
 * Finds the sharp peaks of a spectrum, and fits a sinusoid to each. A season is so many harmonics, whatever its period.
 * Each takes three degrees of freedom and leaves the spectrum around it as it was, which a seasonal adjustment that
 * follows a changing pattern does not.
 */
final class Cycles {
    /** Two and a half cycles. A slower wave cannot be told from the swings of long memory. */
    private static final int LOWEST_PEAK = 5;

    /** A peak is three coefficients, and its background starts this far from the middle one. */
    private static final int GUARD = 3;

    /** Coefficients on each side of a peak for its background. The narrow one fits between close harmonics. */
    private static final int[] BACKGROUNDS = {24, 4};

    /** Added to √(2 log n), the largest normal score expected, so that few series have a false peak. */
    private static final double SCORE_MARGIN = 0.6;

    /** A peak that is not this many times the sum of its four nearest background values is not worth testing. */
    private static final double SCREEN = 2.5;

    /** Below this coefficient a peak has too few neighbours to prove itself, and its harmonics must help. */
    private static final int SLOW = 18;

    private static final int FOUR_CYCLES = 8;

    /** A trend raises the background below a slow peak, so that counts as at most this many times the one above. */
    private static final double TREND_ALLOWANCE = 4;

    /** A slow peak is worth a search for a season if it is this many times its background. */
    private static final double SLOW_SCREEN = 9;

    /** Beyond this length nine cycles are too slow to be a season. */
    private static final int LONGEST_WITH_SLOW_SEASON = 1 << 16;

    private static final int SEEDED_HARMONICS = 3;

    /** Coefficients on each side of a peak to which its sinusoid is fitted. */
    private static final int FIT_REACH = 8;

    private static final int MAX_WAVES = 200;
    private static final int MAX_ROUNDS = 8;
    private static final int SWEEPS = 3;

    /** A peak below this share of the largest is what rounding leaves of it. */
    private static final double ROUNDING = 1e-14;

    private final List<Sinusoid> waves = new ArrayList<>();
    private final int rows;
    private double[] coefficients;
    private double[] rest;
    private double[] restCoefficients;
    private double strongest;
    private boolean searchedSlow;

    /** Strong waves hide weak ones, so the search is repeated on what they leave. */
    Cycles(double[] values, CosineTransform transform) {
        rows = values.length;
        coefficients = transform.apply(values);
        rest = values;
        restCoefficients = coefficients;
        double[] steady = values;
        for (int round = 0; round < MAX_ROUNDS && (addPeaks() || addSlowSeasons()); round++) {
            double[] pattern = refit();
            for (int pass = 0; pass < SWEEPS; pass++) {
                double[] swelling = Swelling.of(values, pattern);
                if (swelling.length == 0) {
                    break;
                }
                Arrays.setAll(swelling, t -> values[t] - swelling[t]);
                steady = swelling;
                coefficients = transform.apply(steady);
                pattern = refit();
            }
            for (int t = 0; t < pattern.length; t++) {
                pattern[t] = steady[t] - pattern[t];
            }
            rest = pattern;
            restCoefficients = transform.apply(rest);
        }
    }

    List<Sinusoid> waves() {
        return waves;
    }

    /** The series without the waves. */
    double[] rest() {
        return rest;
    }

    double[] restCoefficients() {
        return restCoefficients;
    }

    private boolean addPeaks() {
        double[] c = restCoefficients;
        double limit = Math.sqrt(2 * Math.log(c.length)) + SCORE_MARGIN;
        List<Integer> peaks = new ArrayList<>();
        for (int j = LOWEST_PEAK; j < c.length; j++) {
            double peak = c[j - 1] * c[j - 1] + c[j] * c[j] + square(j + 1);
            double near = c[j - GUARD - 1] * c[j - GUARD - 1]
                    + c[j - GUARD] * c[j - GUARD]
                    + square(j + GUARD)
                    + square(j + GUARD + 1);
            if (peak > SCREEN * near && isSignificant(j, peak, limit)) {
                peaks.add(j);
            }
        }
        peaks.sort(Comparator.comparingDouble(j -> -sum(j - 1, j + 1)));
        int before = waves.size();
        for (int j : peaks) {
            strongest = Math.max(strongest, sum(j - 1, j + 1));
            addWave(j);
        }
        return waves.size() > before;
    }

    private void addWave(int j) {
        if (waves.size() < MAX_WAVES
                && sum(j - 1, j + 1) > ROUNDING * strongest
                && waves.stream().allMatch(wave -> Math.abs(wave.position() - j) > GUARD)) {
            waves.add(new Sinusoid(coefficients.length, j, 0, 0));
        }
    }

    private boolean addSlowSeasons() {
        int n = coefficients.length;
        int suspect = 0;
        for (int j = LOWEST_PEAK; j < Math.min(SLOW, n / 2) && !searchedSlow; j++) {
            int side = j / 2 - 1;
            double background =
                    (sum(j - GUARD - side + 1, j - GUARD) + sum(j + GUARD, j + GUARD + side - 1)) / (2 * side);
            double above = sum(j + GUARD, j + GUARD + side - 1) / side;
            double peak = sum(j - 1, j + 1) / 3;
            if (peak > SLOW_SCREEN * Math.min(background, TREND_ALLOWANCE * above)
                    && peak > SLOW_SCREEN * sum(j + GUARD, 4 * j) / (3 * j)
                    && (suspect == 0 || sum(j - 1, j + 1) > sum(suspect - 1, suspect + 1))) {
                suspect = j;
            }
        }
        if (suspect == 0) {
            return false;
        }
        searchedSlow = true;
        int before = waves.size();
        SlowSeason.near(suspect, restCoefficients)
                .forEach(wave -> addWave(Math.max(LOWEST_PEAK, (int) Math.round(wave.position()))));
        if (waves.size() > before || suspect < FOUR_CYCLES - 1 || n > LONGEST_WITH_SLOW_SEASON) {
            return waves.size() > before;
        }
        for (Season season : SeasonalAdjustment.find(rest).seasons()) {
            double position = 2 * n / season.period();
            for (int harmonic = 1;
                    harmonic <= SEEDED_HARMONICS && position < SLOW && harmonic * position < n;
                    harmonic++) {
                addWave((int) Math.round(harmonic * position));
            }
        }
        return waves.size() > before;
    }

    /**
     * An F test against the geometric mean of both sides, which follows a sloping spectrum, by Paulson's normal score.
     */
    private boolean isSignificant(int j, double peak, double limit) {
        int n = coefficients.length;
        for (int widest : BACKGROUNDS) {
            int side = Math.min(widest, Math.max(2, j / 2 - 1));
            double below = sum(j - GUARD - side + 1, j - GUARD) / side;
            boolean twoSided = j + GUARD + side <= n;
            double background = twoSided ? Math.sqrt(below * sum(j + GUARD, j + GUARD + side - 1) / side) : below;
            double ratio = peak / 3 / background;
            // Even a background known exactly would need this ratio.
            if (ratio > limit * limit / 3) {
                double root = Math.cbrt(ratio);
                double spread = 2.0 / (9 * (twoSided ? 2 * side : side));
                if ((1 - spread) * root - (1 - 2.0 / 27) > limit * Math.sqrt(2.0 / 27 + root * root * spread)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double square(int j) {
        return j < restCoefficients.length ? restCoefficients[j] * restCoefficients[j] : 0;
    }

    private double sum(int first, int last) {
        double[] c = restCoefficients;
        double sum = 0;
        for (int j = first, end = Math.min(last + 1, c.length); j < end; j++) {
            sum += c[j] * c[j];
        }
        return sum;
    }

    /**
     * Fits each wave in turn to what the others leave, since each leaks into the others' coefficients.
     */
    static void refit(List<Sinusoid> waves, double[] coefficients) {
        int n = coefficients.length;
        for (int sweep = 0; sweep < (waves.size() == 1 ? 1 : SWEEPS); sweep++) {
            for (int i = 0; i < waves.size(); i++) {
                Cancellation.check();
                int centre = (int) Math.max(LOWEST_PEAK, Math.round(waves.get(i).position()));
                int reach = Math.min(FIT_REACH, centre / 2);
                double[] window = Arrays.copyOfRange(coefficients, centre - reach, Math.min(n, centre + reach + 1));
                for (int other = 0; other < waves.size(); other++) {
                    if (other != i) {
                        waves.get(other).addCoefficients(window, centre - reach, -1);
                    }
                }
                waves.set(i, Sinusoid.fit(window, centre - reach, n, centre));
            }
        }
    }

    /** Fits the waves, and returns their sum. */
    private double[] refit() {
        refit(waves, coefficients);
        double[] pattern = new double[rows];
        for (Sinusoid wave : waves) {
            Cancellation.check();
            wave.addTo(pattern);
        }
        return pattern;
    }
}
