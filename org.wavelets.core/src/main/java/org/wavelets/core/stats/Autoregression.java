package org.wavelets.core.stats;

import java.util.Arrays;
import org.wavelets.core.work.Cancellation;

/**
 * The model x(t) = c + a(1) x(t − 1) + … + a(p) x(t − p) + e(t), fitted by least squares on the rows that have p
 * predecessors without a gap (NaN). Least squares, unlike Yule and Walker's equations, also whitens random walks and
 * sharp cycles; in return the fit need not be stationary.
 */
public final class Autoregression {
    /** Fewer complete rows than this for each coefficient make the residuals look smaller than new errors are. */
    private static final int ROWS_PER_COEFFICIENT = 4;

    private static final int CHECK_EVERY = 1 << 14;

    private final double centre;
    private final double constant;
    private final double[] coefficients;
    private final double deviation;

    private Autoregression(double centre, double unit, LagRegression regression, int order) {
        double[] solution = regression.solve(order);
        this.centre = centre;
        constant = solution[0] * unit;
        coefficients = Arrays.copyOfRange(solution, 1, order + 1);
        deviation = unit * Math.sqrt(regression.squares(order) / Math.max(1, regression.rows() - order - 1));
    }

    /**
     * {@return the fit whose order, from 0 to {@code maxOrder}, has the least BIC} An order is tried only if it leaves
     * four complete rows for each coefficient, and a third of all values, so gaps and short series lower the limit.
     *
     * @throws IllegalArgumentException if the order is negative, a value is infinite, or there are only gaps
     */
    public static Autoregression fit(double[] values, int maxOrder) {
        return fit(values, maxOrder, true);
    }

    /** {@return the fit of the given order, or of the highest that the values allow} See {@link #fit}. */
    public static Autoregression ofOrder(double[] values, int order) {
        return fit(values, order, false);
    }

    private static Autoregression fit(double[] values, int maxOrder, boolean choose) {
        if (maxOrder < 0) {
            throw new IllegalArgumentException("The order must not be negative, but is " + maxOrder + ".");
        }
        double centre = mean(values);
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value - centre) > largest) {
                largest = Math.abs(value - centre);
            }
        }
        double unit = largest > 0 ? largest : 1;
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, t -> (values[t] - centre) / unit);
        int limit = supportedOrder(values, Math.min(maxOrder, values.length));
        LagRegression all = new LagRegression(scaled, limit);
        int order = choose ? leastBic(all) : all.highestOrder();
        LagRegression chosen = order == limit ? all : new LagRegression(scaled, order);
        return new Autoregression(centre, unit, chosen, Math.min(order, chosen.highestOrder()));
    }

    /** Summed about the first value, so that a constant series has exactly its own mean. */
    private static double mean(double[] values) {
        double first = Double.NaN;
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                first = count++ == 0 ? value : first;
                sum += value - first;
            }
        }
        if (!Double.isFinite(first + sum)) {
            throw new IllegalArgumentException("An autoregression needs at least one value, and no infinite one.");
        }
        return first + sum / count;
    }

    private static int supportedOrder(double[] values, int maxOrder) {
        int[] withPredecessors = new int[maxOrder + 1];
        int present = 0;
        int run = 0;
        for (double value : values) {
            run = Double.isNaN(value) ? 0 : run + 1;
            if (run > 0) {
                present++;
                withPredecessors[Math.min(run - 1, maxOrder)]++;
            }
        }
        int rows = 0;
        for (int order = maxOrder; order > 0; order--) {
            rows += withPredecessors[order];
            if (rows >= ROWS_PER_COEFFICIENT * (order + 1L) && rows >= present / 3) {
                return order;
            }
        }
        return 0;
    }

    private static int leastBic(LagRegression regression) {
        int rows = regression.rows();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int order = 0; order <= regression.highestOrder(); order++) {
            double bic = rows * Math.log(regression.squares(order)) + order * Math.log(rows);
            if (bic < least) {
                least = bic;
                best = order;
            }
        }
        return best;
    }

    /** {@return the order p} */
    public int order() {
        return coefficients.length;
    }

    /** {@return a(1) to a(p)} */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** {@return the standard deviation of e, which is 0 for a constant series} */
    public double deviation() {
        return deviation;
    }

    /** {@return the forecast of row t from the p rows before it, or NaN if one of them is a gap or absent} */
    public double forecast(double[] values, int t) {
        return t < order() ? Double.NaN : centre + centredForecast(values, t);
    }

    /** {@return e for each row; NaN in the first p rows, in a gap, and in the p rows after it} */
    public double[] residuals(double[] values) {
        double[] residuals = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            residuals[t] = t < order() ? Double.NaN : values[t] - centre - centredForecast(values, t);
        }
        return residuals;
    }

    /**
     * {@return the residuals, with the rows after each gap kept} There a Kalman filter forecasts across the gap, and
     * the error is shrunk to the variance of e, so the result is white under the model. NaN remains in the gaps, and
     * until p rows in succession have been seen.
     */
    public double[] innovations(double[] values) {
        double[] innovations = residuals(values);
        int p = order();
        GapFilter filter = null;
        int run = 0;
        for (int t = 0; t < values.length && p > 0; t++) {
            boolean gap = Double.isNaN(values[t]);
            if (gap && run >= p) {
                double[] recent = new double[p];
                for (int k = 0; k < p; k++) {
                    recent[k] = values[t - 1 - k] - centre;
                }
                filter = new GapFilter(constant, coefficients, recent);
            }
            if (filter != null && (gap || run < p)) {
                Cancellation.check();
                innovations[t] = filter.next(values[t] - centre);
            }
            run = gap ? 0 : run + 1;
        }
        return innovations;
    }

    /** {@return the spectral density at a frequency in cycles per row, as a multiple of the variance of e} */
    public double relativeSpectrum(double frequency) {
        double real = 1;
        double imaginary = 0;
        for (int k = 1; k <= order(); k++) {
            real -= coefficients[k - 1] * Math.cos(2 * Math.PI * frequency * k);
            imaginary += coefficients[k - 1] * Math.sin(2 * Math.PI * frequency * k);
        }
        return 1 / (real * real + imaginary * imaginary);
    }

    private double centredForecast(double[] values, int t) {
        double sum = constant;
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * (values[t - 1 - k] - centre);
        }
        return sum;
    }
}
