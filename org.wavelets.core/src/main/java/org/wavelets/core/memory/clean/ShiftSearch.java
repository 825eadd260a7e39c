package org.wavelets.core.memory.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Proposes the shifts that would best explain a series if it had no long memory: steps, steps on a line, or a trend up
 * to degree 6. Steps are added one at a time, and the two beside a new one are then placed again. Running sums make the
 * trial of a place cost the same at any length.
 */
public final class ShiftSearch {
    private static final int MAX_STEPS = 12;

    /** Enough for growth by a factor of some hundreds to leave less than the noise. */
    private static final int MAX_DEGREE = 6;

    /** A shorter stretch is an outlier or a burst, not a level. */
    private static final int SHORTEST_STRETCH = 5;

    /** A step up and one down pay only together, so the search outlasts one step that does not. */
    private static final int PATIENCE = 2;

    /** Keeps the logarithm finite where the shifts explain all that rounding lets one see. */
    private static final double LEAST_SHARE_LEFT = 1e-14;

    private final double[] values;
    private final int length;
    private final double[] sums;
    private final double squares;
    private final double changeSquares;
    /** The sums of the values times the discrete orthogonal polynomials of degree 1 and up in u. */
    private final double[] moments = new double[MAX_DEGREE];

    private final double baseline;
    private final double perRow;
    /** The sum of u². */
    private final double timeSquares;

    private ShiftSearch(double[] values) {
        this.values = values;
        length = values.length;
        perRow = 1.0 / length;
        timeSquares = length * recurrence(1);
        sums = new double[length + 1];
        double sum = 0;
        double total = 0;
        double changes = 0;
        double[] ratios = new double[MAX_DEGREE];
        Arrays.setAll(ratios, k -> recurrence(k + 1));
        for (int t = 0; t < length; t++) {
            double value = values[t];
            double u = middle(t, t + 1);
            sum += value;
            sums[t + 1] = sum;
            total += value * value;
            changes += t == 0 ? 0 : (value - values[t - 1]) * (value - values[t - 1]);
            double below = value;
            double term = value * u;
            for (int k = 0; k < MAX_DEGREE; k++) {
                moments[k] += term;
                double next = u * term - ratios[k] * below;
                below = term;
                term = next;
            }
        }
        squares = total;
        changeSquares = changes;
        baseline = logLikelihood(squares - sum * sum / length, changeSquares);
    }

    /** The proposals that beat no shifts at all, each family in order of size up to its best. */
    public static List<Shifts> propose(double[] values) {
        List<Shifts> proposals = new ArrayList<>();
        if (values.length >= 4 * SHORTEST_STRETCH) {
            ShiftSearch search = new ShiftSearch(values);
            search.addTrends(proposals);
            search.addSteps(false, proposals);
            search.addSteps(true, proposals);
        }
        proposals.removeIf(shifts -> !(shifts.score() > 0));
        return proposals;
    }

    /** The ratio of the squared norms of the monic orthogonal polynomials of this degree and the one below. */
    private double recurrence(int degree) {
        double square = degree * degree;
        return square * (1 - square / length / length) / (4 * square - 1);
    }

    private void addTrends(List<Shifts> proposals) {
        double left = squares - sums[length] * sums[length] / length;
        double norm = length;
        // Coefficients of the powers of u: of two orthogonal polynomials in turn, and of the trend.
        double[] below = new double[MAX_DEGREE + 1];
        double[] polynomial = new double[MAX_DEGREE + 1];
        double[] trend = new double[MAX_DEGREE + 1];
        polynomial[0] = 1;
        trend[0] = sums[length] / length;
        double best = Double.NEGATIVE_INFINITY;
        for (int degree = 1; degree <= MAX_DEGREE; degree++) {
            norm *= recurrence(degree);
            double weight = moments[degree - 1] / norm;
            left -= moments[degree - 1] * weight;
            double[] next = new double[MAX_DEGREE + 1];
            for (int power = 0; power <= degree; power++) {
                next[power] = (power == 0 ? 0 : polynomial[power - 1]) - recurrence(degree - 1) * below[power];
                trend[power] += weight * next[power];
            }
            below = polynomial;
            polynomial = next;
            Shifts shifts = scored(new int[0], new double[] {trend[0]}, Arrays.copyOfRange(trend, 1, degree + 1), left);
            if (shifts.score() > best) {
                best = shifts.score();
                proposals.add(shifts);
            }
        }
    }

    private void addSteps(boolean sloped, List<Shifts> proposals) {
        int[] rows = {};
        double best = Double.NEGATIVE_INFINITY;
        for (int failures = 0; failures < PATIENCE && rows.length < MAX_STEPS; ) {
            int[] more = withBestStep(rows, 0, rows.length, sloped);
            if (more.length == rows.length) {
                return;
            }
            int added = Arrays.mismatch(rows, more);
            rows = more;
            for (int neighbour = added - 1; neighbour <= added + 1; neighbour += 2) {
                if (neighbour >= 0 && neighbour < rows.length) {
                    int[] others = new int[rows.length - 1];
                    System.arraycopy(rows, 0, others, 0, neighbour);
                    System.arraycopy(rows, neighbour + 1, others, neighbour, others.length - neighbour);
                    rows = withBestStep(others, neighbour, neighbour, sloped);
                }
            }
            Shifts shifts = fit(rows, sloped);
            failures = shifts.score() > best ? 0 : failures + 1;
            if (failures == 0) {
                best = shifts.score();
                proposals.add(shifts);
            }
        }
    }

    /** What stretches explain: of the values' squares, of their products with u, and of the squares of u. */
    private record Explained(double squares, double products, double times) {
        Explained plus(Explained other, int sign) {
            return new Explained(
                    squares + sign * other.squares, products + sign * other.products, times + sign * other.times);
        }
    }

    /** The mean of u over a stretch. */
    private double middle(int from, int to) {
        return ((double) from + to) * perRow - 1;
    }

    private Explained stretch(int from, int to) {
        double sum = sums[to] - sums[from];
        double middle = middle(from, to);
        return new Explained(sum * sum / (to - from), sum * middle, middle * middle * (to - from));
    }

    private Explained stretches(int[] rows) {
        Explained all = new Explained(0, 0, 0);
        for (int i = 0; i <= rows.length; i++) {
            all = all.plus(stretch(start(rows, i), start(rows, i + 1)), 1);
        }
        return all;
    }

    private int start(int[] rows, int stretch) {
        return stretch == 0 ? 0 : stretch > rows.length ? length : rows[stretch - 1];
    }

    private double slope(Explained all) {
        return (moments[0] - all.products) / (timeSquares - all.times);
    }

    private double explained(Explained all, boolean sloped) {
        return sloped ? all.squares + slope(all) * (moments[0] - all.products) : all.squares;
    }

    /** Adds the best step in a range of stretches: sought on a coarse grid, and then row by row around its best. */
    private int[] withBestStep(int[] rows, int first, int last, boolean sloped) {
        Explained all = stretches(rows);
        double best = Double.NEGATIVE_INFINITY;
        int bestRow = -1;
        int bestStretch = -1;
        for (int i = first; i <= last; i++) {
            int from = start(rows, i);
            int to = start(rows, i + 1);
            Explained others = all.plus(stretch(from, to), -1);
            int row = bestRow(others, from, to, from, to, stride(to - from), sloped);
            if (row >= 0) {
                double value = split(others, from, row, to, sloped);
                if (value > best) {
                    best = value;
                    bestRow = row;
                    bestStretch = i;
                }
            }
        }
        if (bestRow < 0) {
            return rows;
        }
        int from = start(rows, bestStretch);
        int to = start(rows, bestStretch + 1);
        int reach = stride(to - from) - 1;
        int[] more = Arrays.copyOf(rows, rows.length + 1);
        System.arraycopy(rows, bestStretch, more, bestStretch + 1, rows.length - bestStretch);
        more[bestStretch] =
                bestRow(all.plus(stretch(from, to), -1), from, to, bestRow - reach, bestRow + reach, 1, sloped);
        return more;
    }

    /** Makes the coarse and the fine search cost about the same. */
    private static int stride(int rows) {
        return (int) Math.max(1, Math.sqrt(rows) * 2 / 3);
    }

    private int bestRow(Explained others, int from, int to, int low, int high, int stride, boolean sloped) {
        double best = Double.NEGATIVE_INFINITY;
        int bestRow = -1;
        int last = Math.min(high, to - SHORTEST_STRETCH);
        for (int row = Math.max(low, from + SHORTEST_STRETCH); row <= last; row += stride) {
            double value = split(others, from, row, to, sloped);
            if (value > best) {
                best = value;
                bestRow = row;
            }
        }
        return bestRow;
    }

    private double split(Explained others, int from, int row, int to, boolean sloped) {
        double before = sums[row] - sums[from];
        double after = sums[to] - sums[row];
        double rowsBefore = row - from;
        double rowsAfter = to - row;
        double explained =
                others.squares + (before * before * rowsAfter + after * after * rowsBefore) / (rowsBefore * rowsAfter);
        if (!sloped) {
            return explained;
        }
        double early = middle(from, row);
        double late = middle(row, to);
        double products = moments[0] - others.products - before * early - after * late;
        return explained
                + products
                        * products
                        / (timeSquares - others.times - early * early * rowsBefore - late * late * rowsAfter);
    }

    private Shifts fit(int[] rows, boolean sloped) {
        Explained all = stretches(rows);
        double slope = sloped ? slope(all) : 0;
        double[] levels = new double[rows.length + 1];
        for (int i = 0; i < levels.length; i++) {
            int from = start(rows, i);
            int to = start(rows, i + 1);
            levels[i] = (sums[to] - sums[from]) / (to - from) - slope * middle(from, to);
        }
        return scored(rows, levels, sloped ? new double[] {slope} : new double[0], squares - explained(all, sloped));
    }

    private Shifts scored(int[] rows, double[] levels, double[] trend, double left) {
        double changes = changeSquares;
        for (int i = 0; i < rows.length; i++) {
            double step = levels[i + 1] - levels[i];
            changes += step * (step - 2 * (values[rows[i]] - values[rows[i] - 1]));
        }
        if (trend.length > 0) {
            double rise = 2 * trend[0] / length;
            changes += rise * (rise * (length - 1) - 2 * (values[length - 1] - values[0]));
            changes += 2 * rise * (levels[rows.length] - levels[0]);
        }
        double gain = logLikelihood(left, changes) - baseline;
        return new Shifts(rows, levels, trend, gain - Shifts.penalty(rows.length, trend.length, length));
    }

    /** The AR(1) whose lag-one autocorrelation follows from the sums of squares of the values and of their changes. */
    private double logLikelihood(double left, double changes) {
        double floor = LEAST_SHARE_LEFT * squares;
        double correlation = Math.max(-1, 1 - Math.max(floor, changes) / (2 * Math.max(floor, left)));
        return -length / 2.0 * Math.log(Math.max(floor, left * (1 - correlation * correlation)));
    }
}
