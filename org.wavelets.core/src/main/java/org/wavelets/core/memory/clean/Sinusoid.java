package org.wavelets.core.memory.clean;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The wave a cos ω(t + ½) + b sin ω(t + ½) with ω = π × position / length. Its cosine coefficients have a closed form,
 * so it is fitted to the few around its peak: at a cost that does not depend on the length, and undisturbed by a trend.
 *
 * @param position the frequency, as a fractional index of the cosine coefficients
 */
public record Sinusoid(int length, double position, double a, double b) {
    /** The peak lies within this many coefficients of the largest. */
    private static final double SEARCH_REACH = 1.5;

    private static final double SCAN_STEP = 0.25;
    private static final double POSITION_TOLERANCE = 1e-8;
    private static final int MAX_EVALUATIONS = 200;

    /** At the highest frequency one of the two waves vanishes. */
    private static final double RIDGE = 1e-12;

    /** The recurrence of the wave restarts this often, before its rounding errors grow. */
    private static final int RESTART = 4096;

    /** The least squares fit to the coefficients from an index on, with a position near a guess. */
    static Sinusoid fit(double[] window, int from, int length, double guess) {
        double best = guess;
        double least = Double.POSITIVE_INFINITY;
        for (double position = guess - SEARCH_REACH;
                position <= Math.min(length, guess + SEARCH_REACH);
                position += SCAN_STEP) {
            double misfit = at(position, window, from, length).misfit;
            if (misfit < least) {
                least = misfit;
                best = position;
            }
        }
        double centre = best;
        double offset = new BrentOptimizer(POSITION_TOLERANCE, POSITION_TOLERANCE)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(shift -> at(centre + shift, window, from, length).misfit),
                        GoalType.MINIMIZE,
                        new SearchInterval(-SCAN_STEP, Math.min(SCAN_STEP, length - centre), 0))
                .getPoint();
        return at(centre + offset, window, from, length).wave;
    }

    private record Trial(Sinusoid wave, double misfit) {}

    private static Trial at(double position, double[] window, int from, int length) {
        double[] u = new double[window.length];
        double[] v = new double[window.length];
        new Sinusoid(length, position, 1, 0).addCoefficients(u, from, 1);
        new Sinusoid(length, position, 0, 1).addCoefficients(v, from, 1);
        double uu = RIDGE * length;
        double vv = uu;
        double uv = 0;
        double uy = 0;
        double vy = 0;
        for (int i = 0; i < window.length; i++) {
            uu += u[i] * u[i];
            vv += v[i] * v[i];
            uv += u[i] * v[i];
            uy += u[i] * window[i];
            vy += v[i] * window[i];
        }
        double a = (uy * vv - vy * uv) / (uu * vv - uv * uv);
        double b = (vy * uu - uy * uv) / (uu * vv - uv * uv);
        double misfit = 0;
        for (int i = 0; i < window.length; i++) {
            misfit += Math.pow(window[i] - a * u[i] - b * v[i], 2);
        }
        return new Trial(new Sinusoid(length, position, a, b), misfit);
    }

    /** Adds a multiple of the wave's cosine coefficients from an index on. */
    void addCoefficients(double[] window, int from, double factor) {
        // Angles are taken from the nearest whole position, which keeps their digits in a long series.
        long whole = Math.round(position);
        double fraction = position == whole ? Double.MIN_NORMAL * length : position - whole;
        double sine = Math.sin(Math.PI * fraction);
        double versine = 2 * Math.pow(Math.sin(Math.PI * fraction / 2), 2);
        double angle = Math.PI / (2.0 * length);
        double scale = factor * Math.sqrt(2.0 / length) / 4;
        for (int i = 0; i < window.length; i++) {
            int j = from + i;
            double ends = (whole - j) % 2 == 0 ? a * sine + b * versine : b * (2 - versine) - a * sine;
            window[i] +=
                    scale * (ends / Math.sin(angle * (whole - j + fraction)) + ends / Math.sin(angle * (position + j)));
        }
    }

    /** Adds the wave to a series. */
    void addTo(double[] series) {
        double frequency = Math.PI * position / length;
        double turnCosine = Math.cos(frequency);
        double turnSine = Math.sin(frequency);
        for (int start = 0; start < series.length; start += RESTART) {
            double cosine = Math.cos(frequency * (start + 0.5));
            double sine = Math.sin(frequency * (start + 0.5));
            for (int t = start; t < Math.min(series.length, start + RESTART); t++) {
                series[t] += a * cosine + b * sine;
                double next = cosine * turnCosine - sine * turnSine;
                sine = sine * turnCosine + cosine * turnSine;
                cosine = next;
            }
        }
    }

    /** {@return the period in rows} */
    public double period() {
        return 2 * length / position;
    }

    /** {@return the wave's mean square} */
    public double variance() {
        double edge = length * Math.sin(Math.PI * position / length);
        double sine = Math.sin(Math.PI * position);
        double overlap = sine * ((a * a - b * b) * Math.cos(Math.PI * position) / 2 + a * b * sine) / edge;
        return position >= length ? b * b : (a * a + b * b) / 2 + overlap;
    }
}
