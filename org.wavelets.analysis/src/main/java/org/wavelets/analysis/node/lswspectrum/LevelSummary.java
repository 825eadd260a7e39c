package org.wavelets.analysis.node.lswspectrum;

/**
 * One level of a spectrum over all rows.
 *
 * @param mean its mean
 * @param min its least value
 * @param max its largest value
 * @param peak the first point that has the largest value
 */
record LevelSummary(double mean, double min, double max, int peak) {
    static LevelSummary of(double[] power) {
        double sum = 0;
        double min = power[0];
        double max = power[0];
        int peak = 0;
        for (int point = 0; point < power.length; point++) {
            double value = power[point];
            sum += value;
            if (value < min) {
                min = value;
            } else if (value > max) {
                max = value;
                peak = point;
            }
        }
        // Rounding must not carry the mean of a constant level beyond it.
        return new LevelSummary(Math.max(min, Math.min(max, sum / power.length)), min, max, peak);
    }
}
