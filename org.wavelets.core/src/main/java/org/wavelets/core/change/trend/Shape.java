package org.wavelets.core.change.trend;

/** What a shock does to the trend. */
enum Shape {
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

    double price() {
        return price;
    }

    double penalty() {
        return penalty;
    }
}
