package org.wavelets.core.change.kalman;

/** What a shock does to the trend. */
public enum Shape {
    STEP(6, 0),
    BEND(6, 1),
    BOTH(10, 5);

    /** The deviance that it must save beyond the cost of naming its row; set for false alarms of about 1% each. */
    private final double penalty;

    /** The same in a set's price: minus twice the log of how much rarer it is taken to be than a step. */
    private final double price;

    Shape(double penalty, double price) {
        this.penalty = penalty;
        this.price = price;
    }

    /** {@return what it adds to a set's deviance} */
    public double price() {
        return price;
    }

    /** {@return the deviance that it must save beyond naming its row} */
    public double penalty() {
        return penalty;
    }
}
