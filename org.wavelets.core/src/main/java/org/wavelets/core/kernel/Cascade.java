package org.wavelets.core.kernel;

/**
 * The low-pass output of a filter bank on its way through the levels. A long series is filtered in place, which saves
 * a quarter of the time; a second array is allocated only for a short series or a filter that spans much of it.
 */
public final class Cascade {
    /** Shorter series stay in the cache either way. */
    private static final int SHORTEST_IN_PLACE = 1 << 16;

    /** Filtering in place copies a few times the filter's reach, which pays only if the series is much longer. */
    private static final int LEAST_REACHES = 8;

    private double[] smooth;
    private double[] spare;

    /** The row that index 0 holds. Filtering in place turns the circle. */
    private long origin;

    /**
     * Starts a cascade.
     *
     * @param circle the circular input, which is taken over
     */
    public Cascade(double[] circle) {
        smooth = circle;
    }

    /**
     * Goes one level down, as {@link FilterStage#analyse} does.
     *
     * @param stage the filters
     * @param stride the spacing of the taps
     * @param high receives the high-pass output; it may be shorter than the circle
     * @param advance the rows by which that output is moved earlier
     */
    public void descend(FilterStage stage, long stride, double[] high, long advance) {
        long reach = stage.reach(stride);
        if (smooth.length >= SHORTEST_IN_PLACE && reach <= smooth.length / LEAST_REACHES) {
            stage.analyseInPlace(smooth, (int) stride, high, advance - origin);
            origin += reach;
        } else {
            double[] output = spare == null ? new double[smooth.length] : spare;
            stage.analyse(smooth, stride, output, high, advance - origin);
            spare = smooth;
            smooth = output;
        }
    }

    /**
     * Copies the current low-pass output.
     *
     * @param advance the rows by which it is moved earlier
     * @param offset is added to each value
     * @param target receives the values; it may be shorter than the circle
     * @return the target
     */
    public double[] smooth(long advance, double offset, double[] target) {
        return CircularSeries.rows(smooth, advance - origin, offset, target);
    }
}
