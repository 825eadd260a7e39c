package org.wavelets.core.bivariate.lag;

/**
 * How far a whitened series is from normal, in sums of 1, 2, 4, … rows. Rare events are far from it row by row, and a
 * few steps in level are in the long sums. Between two such series one coincidence gives a large correlation.
 */
final class Tails {
    private static final int FEWEST_SUMS = 8;

    private final double[] skewness;
    private final double[] kurtosis;

    /** The values are centred, with 0 in gaps. */
    Tails(double[] values) {
        int levels = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(values.length / FEWEST_SUMS));
        skewness = new double[levels];
        kurtosis = new double[levels];
        double[] sums = values.clone();
        for (int level = 0, count = sums.length; level < levels; level++, count /= 2) {
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0; i < count; i++) {
                double square = sums[i] * sums[i];
                second += square;
                third += square * sums[i];
                fourth += square * square;
            }
            if (second > 0) {
                skewness[level] = Math.abs(third) * Math.sqrt(count / second) / second;
                kurtosis[level] = Math.max(0, fourth * count / (second * second) - 3);
            }
            for (int i = 0; i < count / 2; i++) {
                sums[i] = sums[2 * i] + sums[2 * i + 1];
            }
        }
    }

    /** The shape of the sum of products of two unrelated series, over so many rows and below a frequency. */
    Shape shape(Tails other, double frequency, double rows) {
        int level = Math.min(skewness.length - 1, (int) Math.round(Math.log(0.5 / frequency) / Math.log(2)));
        double terms = 2 * frequency * rows;
        return new Shape(
                skewness[level] * other.skewness[level] / Math.sqrt(terms),
                kurtosis[level] * other.kurtosis[level] / terms);
    }

    /** The skewness and excess kurtosis of a sum. */
    record Shape(double skewness, double kurtosis) {
        /** Below this the corrections are lost in rounding, and do not matter. */
        private static final double NEGLIGIBLE = 1e-3;

        /**
         * The normal deviate that is as rare as z, by Chernoff's exponent: in a Poisson sum with this skewness, or in a
         * symmetric one with this kurtosis, whichever makes z the less rare.
         */
        double normalised(double z) {
            double x = z * skewness;
            double oneSided = x < NEGLIGIBLE ? z * z : 2 * ((1 + x) * Math.log1p(x) - x) / (skewness * skewness);
            double y = z * Math.sqrt(kurtosis);
            double root = Math.sqrt(1 + y * y);
            double symmetric = y < NEGLIGIBLE ? z * z : 2 * (y * Math.log(y + root) - root + 1) / kurtosis;
            return Math.sqrt(Math.min(oneSided, symmetric));
        }
    }
}
