package org.wavelets.core.monitor.normal;

/**
 * A straight line through a stretch, whose first row is 0.
 *
 * @param middle the mean row of the values
 * @param mean the line's value there
 * @param slope its rise per row
 * @param spread the sum of the values' squared distances from the middle row
 */
record FittedLine(double middle, double mean, double slope, double spread) {
    /** The least-squares line. */
    static FittedLine through(double[] values) {
        double count = 0;
        double rows = 0;
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                count++;
                rows += t;
                sum += values[t];
                squares += (double) t * t;
                products += t * values[t];
            }
        }
        double spread = Math.max(1, squares - rows * rows / count);
        return new FittedLine(rows / count, sum / count, (products - rows * sum / count) / spread, spread);
    }

    FittedLine withSlope(double other) {
        return new FittedLine(middle, mean, other, spread);
    }

    double at(int row) {
        return mean + slope * (row - middle);
    }

    double[] removedFrom(double[] values) {
        double[] rest = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            rest[t] = values[t] - at(t);
        }
        return rest;
    }
}
