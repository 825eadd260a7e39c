package org.wavelets.core.bivariate.lag;

import java.util.List;

/**
 * How the series repeats the reference after the delay. Each way adds a phase of its own to the delay's.
 *
 * @param ofShocks whether it repeats the reference's innovations, rather than its values
 * @param inertia the share of its last value that the series keeps, or minus the share that the reference keeps
 * @param handicap the log likelihood by which this way must beat a plain copy
 */
record Coupling(boolean ofShocks, double inertia, double handicap) {
    /** The reference itself, under noise of any colour. The whitening filters' phases are taken out again. */
    static final Coupling COPY = new Coupling(false, 0, 0);

    /** The reference's shocks, to which the series responds with dynamics of its own, as a stock does to a flow. */
    static final Coupling SHOCKS = new Coupling(true, 0, 2);

    /** Responses that start at the delay and fade, from quickly to never. */
    private static final List<Double> INERTIAS = List.of(0.3, 0.6, 0.8, 1.0);

    private static final double INERTIA_HANDICAP = 3;
    private static final double SHOCKS_RESERVE = 0.1;

    static List<Coupling> distinct(Whitened series, Whitened reference) {
        return series.isFiltered() || reference.isFiltered() ? List.of(COPY, SHOCKS) : List.of(COPY);
    }

    /** Ever more inertia in the series (side 1) or in the reference (side −1). */
    static List<Coupling> inert(int side) {
        return INERTIAS.stream()
                .map(inertia -> new Coupling(false, side * inertia, INERTIA_HANDICAP))
                .toList();
    }

    /**
     * The share of its likelihood that this way must have to spare before it gives the delay. A response that builds up
     * and fades has no one delay, and the copy's lies at its peak, which is where people look.
     */
    double reserve() {
        return ofShocks ? SHOCKS_RESERVE : 0;
    }

    /** Turns entry i of the innovations' cross-spectrum, at a frequency, so that only the delay's phase is left. */
    void turn(Whitened series, Whitened reference, double frequency, double[] real, double[] imaginary, int i) {
        if (ofShocks) {
            return;
        }
        double cosine = Math.cos(2 * Math.PI * frequency);
        double sine = Math.sin(2 * Math.PI * frequency);
        double[] turn = {1 - Math.abs(inertia) * cosine, inertia * sine};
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
