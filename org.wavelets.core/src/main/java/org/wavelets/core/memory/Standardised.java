package org.wavelets.core.memory;

/**
 * A series from its first value to its last, moved and scaled to lie within ±1.
 *
 * @param values the values, with NaN in the gaps
 * @param first the index in the original of the first value
 * @param observed the number of values that are no gaps
 * @param unit the original's size of 1; 0 if it varies by no more than rounding
 */
record Standardised(double[] values, int first, int observed, double unit) {
    static Standardised of(double[] series) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int first = 0;
        int end = 0;
        int observed = 0;
        for (int t = 0; t < series.length; t++) {
            double value = series[t];
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException("The value at index " + t + " is infinite.");
            }
            if (!Double.isNaN(value)) {
                first = observed++ == 0 ? t : first;
                end = t + 1;
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        double unit = high / 2 - low / 2;
        double middle = high / 2 + low / 2;
        double[] values = new double[end - first];
        for (int t = 0; t < values.length; t++) {
            values[t] = (series[first + t] - middle) / unit;
        }
        return new Standardised(values, first, observed, unit > 2 * Math.ulp(middle) ? unit : 0);
    }
}
