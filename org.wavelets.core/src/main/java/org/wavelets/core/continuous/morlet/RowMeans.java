package org.wavelets.core.continuous.morlet;

import java.util.Arrays;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;

/** Takes the mean over the observed rows of a function that is known at a step only. For one thread. */
public final class RowMeans {
    private final PaddedCircle circle;
    private final double[] shares;
    private HalfSpectrum spectrum;
    private double[] weights;
    private int weightsStep;

    /** Takes the series, with NaN in its gaps. */
    public RowMeans(PaddedCircle circle, double[] observed) {
        this.circle = circle;
        long count =
                Arrays.stream(observed).filter(value -> !Double.isNaN(value)).count();
        shares = new double[observed.length];
        Arrays.setAll(shares, row -> Double.isNaN(observed[row]) ? 0 : 1.0 / count);
    }

    /** {@return the mean, which is exact if the function holds no frequency above half the samples' rate} */
    public double of(double[] samples, int step) {
        if (step != weightsStep) {
            spectrum = spectrum == null && step > 1 ? circle.spectrum(shares) : spectrum;
            weights = step == 1 ? shares : circle.weights(spectrum, step);
            weightsStep = step;
        }
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * samples[i];
        }
        return sum;
    }
}
