package org.wavelets.core.continuous.morlet;

/**
 * Complex values at the rows 0, step, 2 step and so on, round a whole circle.
 *
 * @param real the real parts
 * @param imaginary the imaginary parts
 * @param step the rows from one value to the next
 */
public record Wave(double[] real, double[] imaginary, int step) {
    /** {@return the squared modulus of one value} */
    public double power(int index) {
        return real[index] * real[index] + imaginary[index] * imaginary[index];
    }

    /** {@return the angle of one value} */
    public double phase(int index) {
        return StrictMath.atan2(imaginary[index], real[index]);
    }
}
