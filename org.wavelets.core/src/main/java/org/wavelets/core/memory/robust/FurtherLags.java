package org.wavelets.core.memory.robust;

import java.util.Arrays;
import java.util.BitSet;
import org.wavelets.core.stats.Levinson;

/**
 * The lags beyond the second of an autoregression. Moving sums, echoes and slow dynamics need them, and without them d
 * would take up their part. At a given d, the partial autocorrelations of the fractionally differenced series are
 * nearly independent, so each lag multiplies the evidence of an AR(2) by a factor of its own.
 */
final class FurtherLags {
    /** Two years of months or a day of hours, and the two lags by which an AR(2) spreads them. */
    private static final int HIGHEST_LAG = 26;

    private static final int FIRST_LAG = 3;

    /** The prior deviation of a partial autocorrelation that is not 0. */
    private static final double PARTIAL_DEVIATION = 0.3;

    /** The prior odds that lag k is needed are this over k. */
    private static final double ODDS_TIMES_LAG = 1;

    /** Coefficients are pooled into 8 √n lines, which keeps the error of pooling below that of sampling. */
    private static final double LINES_PER_ROOT = 8;

    /** Beyond this, log(1 + e^x) is x. */
    private static final double OVERWHELMING = 30;

    private final PowerBands bands;
    private final int highest;
    private final double degrees;
    /** The cosine of each line's frequency, and the index of each band's first line. */
    private final double[] cosines;

    private final int[] firstLines;
    /** By band and lag, what the band adds to the autocovariance. */
    private final double[][] lagSums;

    /** The bands must hold all levels of these squared coefficients. One that they skip counts with its band's mean. */
    FurtherLags(PowerBands bands, double[] squares, BitSet skipped) {
        this.bands = bands;
        highest = (int) Math.min(HIGHEST_LAG, Math.sqrt(squares.length));
        degrees = Arrays.stream(bands.degrees).sum();
        int width = (int) Math.max(1, Math.sqrt(squares.length) / LINES_PER_ROOT);
        cosines = new double[squares.length / width + bands.size];
        firstLines = new int[bands.size + 1];
        lagSums = new double[bands.size][highest + 1];
        int line = 0;
        for (int b = 0; b < bands.size; b++) {
            int end = b + 1 < bands.size ? bands.from(b + 1) : squares.length;
            for (int from = bands.from(b); from < end; from += width) {
                int to = Math.min(end, from + width);
                double power = 0;
                for (int j = from; j < to; j++) {
                    power += skipped.get(j) ? bands.meanSquare(b) : squares[j];
                }
                cosines[line] = Math.cos(Math.PI * (from + to - 1) / (2.0 * squares.length));
                addLine(lagSums[b], power, cosines[line++]);
            }
            firstLines[b + 1] = line;
        }
    }

    /** Adds power × cos kλ at each lag k. */
    private static void addLine(double[] sums, double power, double cosine) {
        double before = power * cosine;
        double current = power;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += current;
            double next = 2 * cosine * current - before;
            before = current;
            current = next;
        }
    }

    /** The logarithm of the factor by which the further lags raise the evidence at d. */
    double logFactor(double d) {
        double sum = 0;
        for (double logOdds : logOdds(covariances(d))) {
            sum += logOdds > OVERWHELMING ? logOdds : Math.log(1 + Math.exp(logOdds));
        }
        return sum;
    }

    /** The posterior log odds that each further lag is needed. */
    private double[] logOdds(double[] covariances) {
        double[] logOdds = new double[Math.max(0, highest - FIRST_LAG + 1)];
        Arrays.fill(logOdds, Double.NEGATIVE_INFINITY);
        double variance = PARTIAL_DEVIATION * PARTIAL_DEVIATION;
        double odds = ODDS_TIMES_LAG / Math.sqrt(1 + degrees * variance);
        double[] filter = new double[highest + 1];
        filter[0] = 1;
        double error = covariances[0];
        for (int lag = 1; lag <= highest; lag++) {
            double partial = Levinson.raise(filter, lag, covariances, error);
            double left = 1 - partial * partial;
            if (!(left > 0)) {
                break;
            }
            error *= left;
            if (lag >= FIRST_LAG) {
                logOdds[lag - FIRST_LAG] = Math.log(odds / lag)
                        - degrees / 2 * Math.log(left)
                        - partial * partial / (2 * (variance + 1 / degrees));
            }
        }
        return logOdds;
    }

    private double[] covariances(double d) {
        double[] covariances = new double[highest + 1];
        for (int b = 0; b < bands.size; b++) {
            double weight = Math.exp((d - bands.differences) * bands.logGain[b]) / bands.leakage(d, b);
            for (int k = 0; k <= highest; k++) {
                covariances[k] += weight * lagSums[b][k];
            }
        }
        return covariances;
    }

    /** Refits an AR(2) up to the last lag that is more likely needed than not, if that lies further. */
    FittedSpectrum extend(FittedSpectrum fit, double d) {
        double[] covariances = covariances(d);
        double[] logOdds = logOdds(covariances);
        int order = highest;
        while (order >= FIRST_LAG && !(logOdds[order - FIRST_LAG] > 0)) {
            order--;
        }
        if (order < FIRST_LAG) {
            return fit;
        }
        double[] filter = new double[order + 1];
        filter[0] = 1;
        double error = covariances[0];
        for (int lag = 1; lag <= order; lag++) {
            error *= 1 - Math.pow(Levinson.raise(filter, lag, covariances, error), 2);
        }
        double innovations = error / (bands.length() - 1);
        double[] memory = new double[bands.size];
        double[] shortRun = new double[bands.size];
        double[] total = new double[bands.size];
        for (int b = 0; b < bands.size; b++) {
            memory[b] = innovations * Math.exp(-d * bands.logGain[b]) * bands.leakage(d, b);
            shortRun[b] = innovations * meanSpectrum(filter, b);
            total[b] = memory[b] * shortRun[b] / innovations;
        }
        double[] coefficients = new double[order];
        Arrays.setAll(coefficients, k -> -filter[k + 1]);
        return new FittedSpectrum(
                fit.model().withArOrder(order), innovations, 0, coefficients, total, memory, shortRun);
    }

    private double meanSpectrum(double[] filter, int band) {
        double sum = 0;
        for (int line = firstLines[band]; line < firstLines[band + 1]; line++) {
            double cosine = cosines[line];
            double last = 0;
            double before = 0;
            // Goertzel's recurrence for the filter's squared gain.
            for (double tap : filter) {
                double next = tap + 2 * cosine * last - before;
                before = last;
                last = next;
            }
            sum += 1 / (Math.pow(last - cosine * before, 2) + (1 - cosine * cosine) * before * before);
        }
        return sum / (firstLines[band + 1] - firstLines[band]);
    }
}
