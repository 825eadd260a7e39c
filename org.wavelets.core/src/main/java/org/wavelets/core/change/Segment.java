package org.wavelets.core.change;

/** The stretch between two changes, or between a change and an end. A measure that it has too few values for is NaN. */
public final class Segment {
    private final int start;
    private final int end;
    private final int count;
    private final double mean;
    private final double slope;
    private final double deviation;
    private final double autocorrelation;

    Segment(int start, int end, int count, double mean, double slope, double deviation, double autocorrelation) {
        this.start = start;
        this.end = end;
        this.count = count;
        this.mean = mean;
        this.slope = slope;
        this.deviation = deviation;
        this.autocorrelation = autocorrelation;
    }

    /** {@return the first index} */
    public int start() {
        return start;
    }

    /** {@return the index after the last} */
    public int end() {
        return end;
    }

    /** {@return the number of values, without gaps} */
    public int count() {
        return count;
    }

    /** {@return the mean of the values, outliers included} */
    public double mean() {
        return mean;
    }

    /** {@return the mean rise of the trend in one row} */
    public double slope() {
        return slope;
    }

    /** {@return the standard deviation of the noise, as {@link Segmentation#wanders()} defines it} */
    public double deviation() {
        return deviation;
    }

    /** {@return the noise's autocorrelation at lag 1} */
    public double autocorrelation() {
        return autocorrelation;
    }
}
