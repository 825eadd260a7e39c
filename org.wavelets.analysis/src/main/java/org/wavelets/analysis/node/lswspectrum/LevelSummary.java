package org.wavelets.analysis.node.lswspectrum;

/**
 * One level of a spectrum over the observed rows.
 *
 * @param count the number of those rows
 * @param mean its mean
 * @param min its least value
 * @param max its largest value
 * @param peak the first point that has the largest value
 */
record LevelSummary(int count, double mean, double min, double max, int peak) {
    /** The power is NaN in the gaps, and the first point is none. */
    static LevelSummary of(double[] power) {
        int count = 0;
        double sum = 0;
        double min = power[0];
        double max = power[0];
        int peak = 0;
        for (int point = 0; point < power.length; point++) {
            double value = power[point];
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
            }
            if (value < min) {
                min = value;
            } else if (value > max) {
                max = value;
                peak = point;
            }
        }
        // Rounding must not carry the mean of a constant level beyond it.
        return new LevelSummary(count, Math.max(min, Math.min(max, sum / count)), min, max, peak);
    }
}
