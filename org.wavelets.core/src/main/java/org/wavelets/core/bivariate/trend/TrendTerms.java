package org.wavelets.core.bivariate.trend;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wavelets.core.work.Cancellation;

/** The terms of a regression on time. The polynomials are Chebyshev's, which keep the equations well conditioned. */
public final class TrendTerms {
    private static final int CHECK_EVERY = 1 << 14;

    private final int first;
    private final int last;
    private final int degree;
    private final int[] steps;
    private final Shape shape;

    /**
     * Terms beyond the polynomial and the steps. Time runs from −1 at the first value to 1 at the last.
     *
     * @param bends the times at which the slope changes
     * @param cycles how often a season repeats in the whole series
     * @param harmonics the number of its harmonics
     * @param grows whether each harmonic's amplitude and phase change steadily
     */
    record Shape(double[] bends, double cycles, int harmonics, boolean grows) {
        static final Shape NONE = bent();

        static Shape bent(double... bends) {
            return new Shape(bends, 0, 0, false);
        }

        static Shape season(double cycles, int harmonics, boolean grows) {
            return new Shape(new double[0], cycles, harmonics, grows);
        }

        int termsPerHarmonic() {
            return grows ? 4 : 2;
        }

        int size() {
            return bends.length + termsPerHarmonic() * harmonics;
        }

        void fill(double time, double[] terms, int from) {
            int at = from;
            for (double bend : bends) {
                terms[at++] = Math.max(0, time - bend);
            }
            if (harmonics == 0) {
                return;
            }
            double stepCosine = Math.cos(Math.PI * cycles * time);
            double stepSine = Math.sin(Math.PI * cycles * time);
            double cosine = 1;
            double sine = 0;
            for (int k = 0; k < harmonics; k++) {
                double next = cosine * stepCosine - sine * stepSine;
                sine = sine * stepCosine + cosine * stepSine;
                cosine = next;
                terms[at++] = cosine;
                terms[at++] = sine;
                if (grows) {
                    terms[at++] = time * cosine;
                    terms[at++] = time * sine;
                }
            }
        }
    }

    private TrendTerms(int first, int last, int degree, int[] steps, Shape shape) {
        this.first = first;
        this.last = last;
        this.degree = degree;
        this.steps = steps;
        this.shape = shape;
    }

    /** {@return a polynomial of degree 1 or more, over a series with at least two values and NaN in its gaps} */
    public static TrendTerms polynomial(double[] values, int degree) {
        int first = 0;
        int last = values.length - 1;
        while (Double.isNaN(values[first])) {
            first++;
        }
        while (Double.isNaN(values[last])) {
            last--;
        }
        return new TrendTerms(first, last, degree, new int[0], Shape.NONE);
    }

    /** {@return these terms with new levels from the given rows} */
    public TrendTerms withSteps(List<Integer> rows) {
        return new TrendTerms(
                first, last, degree, rows.stream().mapToInt(Integer::intValue).toArray(), shape);
    }

    TrendTerms with(Shape other) {
        return new TrendTerms(first, last, degree, steps, other);
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** {@return the number of terms} */
    public int size() {
        return degree + 1 + steps.length + shape.size();
    }

    double time(double row) {
        return 2 * (row - first) / (last - first) - 1;
    }

    void fill(double row, double[] terms) {
        double time = time(row);
        terms[0] = 1;
        terms[1] = time;
        for (int i = 2; i <= degree; i++) {
            terms[i] = 2 * time * terms[i - 1] - terms[i - 2];
        }
        for (int i = 0; i < steps.length; i++) {
            terms[degree + 1 + i] = row >= steps[i] ? 1 : 0;
        }
        shape.fill(time, terms, degree + 1 + steps.length);
    }

    /** {@return the values less their least-squares fit} */
    public double[] residuals(double[] values) {
        double[] terms = new double[size()];
        double[][] products = new double[terms.length][terms.length];
        double[] moments = new double[terms.length];
        for (int t = first; t <= last; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            if (!Double.isNaN(values[t])) {
                fill(t, terms);
                add(products, moments, terms, values[t] - values[first]);
            }
        }
        double[] weights = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false))
                .getSolver()
                .solve(new ArrayRealVector(moments, false))
                .toArray();
        double[] rest = Arrays.copyOf(values, values.length);
        for (int t = first; t <= last; t++) {
            fill(t, terms);
            rest[t] -= values[first];
            for (int i = 0; i < terms.length; i++) {
                rest[t] -= weights[i] * terms[i];
            }
        }
        return rest;
    }

    private static void add(double[][] products, double[] moments, double[] terms, double value) {
        for (int i = 0; i < terms.length; i++) {
            moments[i] += terms[i] * value;
            for (int j = 0; j < terms.length; j++) {
                products[i][j] += terms[i] * terms[j];
            }
        }
    }
}
