package org.wavelets.core.continuous.morlet;

import org.wavelets.core.continuous.morlet.PaddedCircle.Bell;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;
import org.wavelets.core.work.Cancellation;

/** The wavelet coefficients of one series, at any period. For one thread. */
public final class MorletRows {
    private final PaddedCircle circle;
    private final HalfSpectrum spectrum;

    /** Takes finite values about a mean of 0. */
    public MorletRows(PaddedCircle circle, double[] values) {
        this.circle = circle;
        spectrum = circle.spectrum(values);
    }

    /** {@return Torrence and Compo's coefficients, whose filter ends abruptly at a period of 2 rows} */
    public Wave classic(double period, int step) {
        return row(period, step, circle.size() / 2);
    }

    /**
     * {@return the coefficients of the wavelet as sampled in time} They differ from the classic ones below a period of
     * 4 rows only, where the classic filter's abrupt end lets a loud row ring far beyond the wavelet's width.
     */
    public Wave sampled(double period, int step) {
        return row(period, step, Integer.MAX_VALUE);
    }

    /** {@return the sum of the coefficients' real parts over the periods, each times weight / √scale} */
    public double[] sumOfRealParts(double[] periods, double weight) {
        int half = circle.size() / 2;
        double[] response = new double[half + 1];
        for (double period : periods) {
            Cancellation.check();
            Bell bell = bell(period);
            double[] gains = new double[lastBin(bell, half)];
            bell.fill(gains, 1, gains.length);
            double share = weight / Math.sqrt(Morlet.scale(period));
            for (int i = 0; i < gains.length; i++) {
                response[i + 1] += share * gains[i];
            }
        }
        double[] real = new double[half + 1];
        double[] imaginary = new double[half + 1];
        for (int bin = 1; bin <= half; bin++) {
            // A real part shares each frequency with its negative, but the highest is its own.
            double gain = bin == half ? response[bin] : response[bin] / 2;
            real[bin] = gain * spectrum.real()[bin];
            imaginary[bin] = gain * spectrum.imaginary()[bin];
        }
        return RealFft.of(circle.size()).inverse(real, imaginary);
    }

    private Wave row(double period, int step, int highestBin) {
        Cancellation.check();
        Bell bell = bell(period);
        return circle.filtered(spectrum, bell, 1, lastBin(bell, highestBin), step);
    }

    private Bell bell(double period) {
        double deviation = circle.binsPerRadian() / Morlet.scale(period);
        return new Bell(Morlet.CENTRE * deviation, deviation, Morlet.gain(period));
    }

    private static int lastBin(Bell bell, int highest) {
        return (int) Math.min(highest, bell.middle() + PaddedCircle.GAUSSIAN_REACH * bell.deviation());
    }
}
