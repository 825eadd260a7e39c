package org.wavelets.core.bivariate.paired;

/**
 * One series' coefficients at one level, from some row on.
 *
 * @param real the real parts, one for each row of the series
 * @param imaginary the imaginary parts; zeros for a real transform
 * @param from the first row in use
 * @param unit the original size of a coefficient of 1
 * @param floor the power that rounding error alone can reach
 */
public record Coefficients(double[] real, double[] imaginary, int from, double unit, double floor) {
    Coefficients skip(int rows) {
        return new Coefficients(real, imaginary, from + rows, unit, floor);
    }

    /** The same, where so much of the power is known and the rest lies in gaps. */
    Coefficients scaledUp(double weight) {
        return new Coefficients(real, imaginary, from, unit / Math.sqrt(weight), floor);
    }

    /** Whether a mean power is more than rounding error, or unknown. */
    boolean carries(double power) {
        return !(power <= floor);
    }

    /** The squared size of the mean of the first coefficients. */
    double squaredMean(int count) {
        double realMean = mean(real, count);
        double imaginaryMean = mean(imaginary, count);
        return realMean * realMean + imaginaryMean * imaginaryMean;
    }

    private double mean(double[] part, int count) {
        double sum = 0;
        for (int t = from; t < from + count; t++) {
            sum += part[t];
        }
        return sum / count;
    }
}
