package org.wavelets.core.monitor.normal;

/** An origin and a power of two that bring a stretch to within ±2, so that squares neither overflow nor vanish. */
record WorkingUnits(double origin, double size) {
    /** Sums of thousands of terms, passed through an autoregression, are good to about this share of the range. */
    private static final double ARITHMETIC_ERROR = 1e-11;

    /** The stretch has at least one value. */
    static WorkingUnits of(double[] series, int from, int to) {
        double origin = Double.NaN;
        double largest = 0;
        for (int t = to - 1; t >= from; t--) {
            origin = Double.isNaN(origin) ? series[t] : origin;
            if (Math.abs(series[t] - origin) > largest) {
                largest = Math.abs(series[t] - origin);
            }
        }
        double range = largest > 0 ? largest : Math.abs(origin);
        return new WorkingUnits(origin, range > 0 ? Math.scalb(1.0, Math.getExponent(range)) : 1);
    }

    double convert(double value) {
        return (value - origin) / size;
    }

    double[] convert(double[] series, int from, int to) {
        double[] converted = new double[to - from];
        for (int t = from; t < to; t++) {
            converted[t - from] = convert(series[t]);
        }
        return converted;
    }

    /** Converted values that differ by less than this differ by rounding alone. */
    double rounding() {
        return ARITHMETIC_ERROR + 4 * Math.ulp(origin) / size;
    }
}
