package org.wavelets.core.kernel;

/**
 * The low-pass output of a filter bank on its way through the levels. A long series is filtered in place by a {@link
 * Lattice}; a second array is allocated only for a short series or a filter that spans much of it.
 */
public final class Cascade {
    /** Shorter series stay in the cache either way. */
    private static final int SHORTEST_IN_PLACE = 1 << 16;

    /** Filtering in place goes over the filter's reach twice, which pays only if the series is much longer. */
    private static final int LEAST_REACHES = 8;

    private final FilterStage stage;

    /** Null for a short series. */
    private final Lattice lattice;

    private double[] smooth;
    private double[] spare;
    private long stride = 1;

    /**
     * Starts a cascade.
     *
     * @param stage an orthogonal pair of filters, of even length
     * @param circle the circular input, which is taken over
     */
    public Cascade(FilterStage stage, double[] circle) {
        this.stage = stage;
        lattice = circle.length >= SHORTEST_IN_PLACE ? stage.lattice() : null;
        smooth = circle;
    }

    /**
     * Goes one level down, as {@link FilterStage#analyse} does, with twice the stride of the level before.
     *
     * @param high receives the high-pass output; it may be shorter than the circle
     * @param advance the rows by which that output is moved earlier
     */
    public void descend(double[] high, long advance) {
        if (lattice != null && lattice.reach(stride) <= smooth.length / LEAST_REACHES) {
            lattice.analyseInPlace(smooth, (int) stride, high, advance);
        } else {
            double[] output = spare == null ? new double[smooth.length] : spare;
            stage.analyse(smooth, stride, output, high, advance);
            spare = smooth;
            smooth = output;
        }
        stride *= 2;
    }

    /** Goes one level down as {@link FilterStage#analyseCausally} does; {@code high} is as long as the input. */
    public void descendCausally(double[] high) {
        double[] output = spare == null ? new double[smooth.length] : spare;
        stage.analyseCausally(smooth, stride, output, high);
        spare = smooth;
        smooth = output;
        stride *= 2;
    }

    /**
     * Copies the current low-pass output.
     *
     * @param advance the rows by which it is moved earlier
     * @param offset is added to each value
     * @param count the number of values, at most the circle's length
     * @return a new array
     */
    public double[] smooth(long advance, double offset, int count) {
        return CircularSeries.rows(smooth, advance, offset, count);
    }
}
