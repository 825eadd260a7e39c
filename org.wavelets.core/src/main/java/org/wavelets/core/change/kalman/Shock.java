package org.wavelets.core.change.kalman;

import org.wavelets.core.change.place.Place;

/**
 * A break in the trend: a random step, bend or both, each with the variance that the data make likeliest.
 *
 * @param place the first row that departs from the old trend, and its interval
 * @param step the relative variance of the step; 0 if there is none
 * @param bend the relative variance of the change of slope; 0 if there is none
 * @param naming the deviance that the choice of its row costs
 * @param penalty the deviance that it must save under the background of its set
 * @param price what it adds to the deviance of a set that is weighed against other backgrounds
 * @param statistic its likelihood ratio statistic: about the square of its size in standard errors
 * @param share the part of the evidence that lies in one row: 1 for a step in a random walk
 * @param recovery the curve that follows it
 */
public record Shock(
        Place place,
        double step,
        double bend,
        double naming,
        double penalty,
        double price,
        double statistic,
        double share,
        Recovery recovery) {
    /**
     * How the slope goes on changing after a shock.
     *
     * @param variance the relative variance of its change at the shock's row
     * @param rows the number of rows over which the size of that change falls by a factor of e
     */
    public record Recovery(double variance, double rows) {
        static final Recovery NONE = new Recovery(0, 1);
    }

    /** A saving of this many penalties under one background is not lost under another. */
    private static final double BEYOND_DOUBT = 8;

    /** A shock without a recovery. */
    public Shock(
            Place place,
            double step,
            double bend,
            double naming,
            double penalty,
            double price,
            double statistic,
            double share) {
        this(place, step, bend, naming, penalty, price, statistic, share, Recovery.NONE);
    }

    /** {@return whether no other background would explain it away} */
    public boolean beyondDoubt() {
        return statistic > BEYOND_DOUBT * penalty;
    }

    /** {@return the first row that departs from the old trend} */
    public int row() {
        return place.row();
    }

    /** {@return the same at another place} */
    public Shock at(Place other) {
        return new Shock(other, step, bend, naming, penalty, price, statistic, share, recovery);
    }

    /** {@return the same with another recovery} */
    public Shock with(Recovery other) {
        return new Shock(place, step, bend, naming, penalty, price, statistic, share, other);
    }
}
