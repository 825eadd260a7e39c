package org.wavelets.core.bivariate.lag;

import java.util.List;

/** What it is that the series repeats after the delay. The two differ when the whitening filters do. */
enum Coupling {
    /** The reference itself, under noise of any colour. The filters' phases are taken out again. */
    COPY(0),

    /** The reference's shocks, to which it responds with dynamics of its own, as a stock does to a flow. */
    SHOCKS(2);

    private final double handicap;

    Coupling(double handicap) {
        this.handicap = handicap;
    }

    static List<Coupling> distinct(Whitened series, Whitened reference) {
        return series.isFiltered() || reference.isFiltered() ? List.of(COPY, SHOCKS) : List.of(COPY);
    }

    /** The log likelihood by which this coupling must beat the plain one. */
    double handicap() {
        return handicap;
    }

    /** Turns entry i of the innovations' cross-spectrum, at a frequency, into this coupling's. */
    void turn(Whitened series, Whitened reference, double frequency, double[] real, double[] imaginary, int i) {
        if (this == SHOCKS) {
            return;
        }
        double cosine = Math.cos(2 * Math.PI * frequency);
        double sine = Math.sin(2 * Math.PI * frequency);
        double[] turn = {1, 0};
        reference.applyResponse(turn, cosine, sine);
        series.applyResponse(turn, cosine, -sine);
        double size = Math.sqrt(turn[0] * turn[0] + turn[1] * turn[1]);
        if (size > 0) {
            double product = (real[i] * turn[0] - imaginary[i] * turn[1]) / size;
            imaginary[i] = (real[i] * turn[1] + imaginary[i] * turn[0]) / size;
            real[i] = product;
        }
    }
}
