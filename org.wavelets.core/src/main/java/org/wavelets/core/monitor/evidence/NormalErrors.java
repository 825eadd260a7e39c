package org.wavelets.core.monitor.evidence;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** The forecast errors of a normal stretch: their quantiles, their scale, and their variance at each wavelet level. */
public final class NormalErrors {
    /** This share at each end is pulled in before the scale is taken. */
    private static final double WINSORISED = 0.005;

    private static final int LEAST_COEFFICIENTS = 4;

    /** The last so many errors are ranked among themselves. */
    private static final int RANKED = 1024;

    /** The share of the errors at each end that is their tail. */
    private static final double TAIL_SHARE = 0.02;

    /** The tail's index is kept between that of t3 and what some hundreds of Gaussian errors can vouch for. */
    private static final double HEAVIEST_TAIL = 3;

    private static final double LIGHTEST_TAIL = 7;

    private final int count;
    private final double freedom;
    private final double leverage;
    private final double tailIndex;
    private final double centre;
    private final double scale;
    private final double extreme;
    private final double rankProduct;

    /** An error above the first is surely beyond an edge of the grid, and one below the second is surely before it. */
    private final double[] beyond = new double[RankGrid.CELLS + 1];

    private final double[] before = new double[RankGrid.CELLS + 1];
    private final double[] levelVariance = new double[Evidence.LEVELS];
    private double excessWander;

    /**
     * Summarises a stretch.
     *
     * @param errors in time order, with gaps
     * @param leastScale the tolerance of an error
     * @param freedom the share of the errors that count as independent, after what was fitted to them
     * @param leverage the variance of the forecasts' lasting error, as a multiple of that of the errors' mean
     */
    public NormalErrors(double[] errors, double leastScale, double freedom, double leverage) {
        this.freedom = freedom;
        this.leverage = leverage;
        double[] ordered = new double[errors.length];
        int present = 0;
        for (double error : errors) {
            if (!Double.isNaN(error)) {
                ordered[present++] = error;
            }
        }
        count = Math.max(1, present);
        double[] sorted = Arrays.copyOf(ordered, count);
        Arrays.sort(sorted);
        for (int edge = 0; edge <= RankGrid.CELLS; edge++) {
            double rank = RankGrid.SHARE[edge] * (count + 1);
            beyond[edge] = orderStatistic(sorted, (int) Math.ceil(rank));
            before[edge] = orderStatistic(sorted, (int) Math.floor(rank));
        }
        rankProduct = rankProduct(ordered, leastScale);
        double least = sorted[(int) (WINSORISED * count)];
        double most = sorted[count - 1 - (int) (WINSORISED * count)];
        double sum = 0;
        for (int t = 0; t < count; t++) {
            ordered[t] = ordered[t] < least ? least : ordered[t] > most ? most : ordered[t];
            sum += ordered[t];
        }
        centre = sum / count;
        double squares = 0;
        for (int t = 0; t < count; t++) {
            ordered[t] -= centre;
            squares += ordered[t] * ordered[t];
        }
        scale = Math.max(leastScale, Math.sqrt(squares / count));
        extreme = Math.max(sorted[count - 1] - centre, centre - sorted[0]);
        tailIndex = tailIndex(sorted, leastScale);
        measureLevels(ordered);
    }

    /** {@return an error less the usual one, in standard deviations} */
    public double standardised(double error) {
        return (error - centre) / scale;
    }

    /** {@return the standard deviation of the errors} */
    public double scale() {
        return scale;
    }

    /** {@return whether the errors are all the same, to within their tolerance} */
    public boolean isFlat() {
        return extreme < scale;
    }

    int count() {
        return count;
    }

    double independentCount() {
        return count * freedom;
    }

    double leverage() {
        return leverage;
    }

    /** The power at which the chance of a large error falls, at least. */
    double tailIndex() {
        return tailIndex;
    }

    double extreme() {
        return extreme;
    }

    /** The last edge that an error of at least this size is surely beyond. */
    int edgeBelow(double error) {
        int edge = 0;
        for (int step = RankGrid.CELLS / 2; step > 0; step /= 2) {
            edge += beyond[edge + step] < error ? step : 0;
        }
        return edge;
    }

    /** The first edge after the given one that an error of at most this size is surely before. */
    int edgeAbove(double error, int after) {
        int edge = after + 1;
        while (edge < RankGrid.CELLS && before[edge] <= error) {
            edge++;
        }
        return edge;
    }

    /** The variance of the Haar coefficients at a level, which is 1 if the errors are white. */
    double levelVariance(int level) {
        return levelVariance[level - 1];
    }

    /** By how much the variance of long sums of errors clearly exceeds that of white noise, as a share of it. */
    double excessWander() {
        return excessWander;
    }

    /** The mean product of neighbouring centred ranks. A linear forecast need not bring it to 0. */
    double rankProduct() {
        return rankProduct;
    }

    private double rankProduct(double[] ordered, double tolerance) {
        int first = Math.max(0, count - RANKED);
        double sum = 0;
        double last = 0;
        for (int t = first; t < count; t++) {
            int low = edgeBelow(ordered[t] - tolerance);
            double rank = RankGrid.centredRank(low, edgeAbove(ordered[t] + tolerance, low));
            sum += rank * last;
            last = rank;
        }
        return sum / (count - first);
    }

    /** Hill's estimate from both ends, less one standard error. */
    private double tailIndex(double[] sorted, double tolerance) {
        int each = (int) (TAIL_SHARE * count);
        double logs = 0;
        for (int i = 0; i < each; i++) {
            logs += FastMath.log((centre - sorted[i] + tolerance) / (centre - sorted[each]))
                    + FastMath.log((sorted[count - 1 - i] - centre + tolerance) / (sorted[count - 1 - each] - centre));
        }
        double index = (2 * each - Math.sqrt(2 * each)) / logs;
        return index > HEAVIEST_TAIL ? Math.min(LIGHTEST_TAIL, index) : HEAVIEST_TAIL;
    }

    private static double orderStatistic(double[] sorted, int rank) {
        return rank < 1 ? Double.NEGATIVE_INFINITY : rank > sorted.length ? Double.POSITIVE_INFINITY : sorted[rank - 1];
    }

    private void measureLevels(double[] sums) {
        for (int level = 1; level <= Evidence.LEVELS; level++) {
            int pairs = count >> level;
            double details = 0;
            double smooths = 0;
            for (int i = 0; i < pairs; i++) {
                double difference = sums[2 * i] - sums[2 * i + 1];
                sums[i] = sums[2 * i] + sums[2 * i + 1];
                details += difference * difference;
                smooths += sums[i] * sums[i];
            }
            double white = scale * scale * (pairs << level);
            levelVariance[level - 1] = pairs < LEAST_COEFFICIENTS ? 1 : details / white;
            if (pairs >= LEAST_COEFFICIENTS) {
                excessWander = Math.max(excessWander, smooths / white - 1 - Math.sqrt(2.0 / pairs));
            }
        }
    }
}
