package org.wavelets.core.kernel;

import static org.wavelets.core.kernel.TapBlock.POINTS;

import java.util.Arrays;
import java.util.Iterator;
import org.wavelets.core.work.Workers;

/**
 * An orthogonal pair of L-tap filters as one reflection and L/2 - 1 rotations. Two streams start as the input; each
 * step delays the second and mixes it with the first, and they end as the low-pass and the high-pass output. That takes
 * fewer copies and products than a {@link TapBlock}, and reads each value once, so that the output can overwrite it.
 */
final class Lattice {
    /** Every task first runs through the filter's reach, to fill its delay lines. */
    private static final int REACHES_PER_TASK = 8;

    /** The reflection's weights for the present value and the one a stride before. They hold all the scale. */
    private final double present;

    private final double past;

    /** Of the rotations' angles. Each follows a delay of two strides. */
    private final double[] tangents;

    /** Undoes the rotations from the last: orthogonality gives an angle that clears two taps of each filter. */
    Lattice(double[] lowPass, double[] highPass) {
        tangents = new double[lowPass.length / 2 - 1];
        double[] first = lowPass.clone();
        double[] second = highPass.clone();
        for (int step = tangents.length - 1; step >= 0; step--) {
            int tap = Math.abs(first[0]) > Math.abs(first[1]) ? 0 : 1;
            double tangent = second[tap] / first[tap];
            double growth = 1 + tangent * tangent;
            for (int l = 0; l < 2 * step + 2; l++) {
                first[l] = (first[l] + tangent * second[l]) / growth;
                second[l] = (second[l + 2] - tangent * first[l + 2]) / growth;
            }
            tangents[step] = tangent;
        }
        present = first[0];
        past = first[1];
    }

    /** The rows between the first tap and the last. */
    long reach(long stride) {
        return (2 * tangents.length + 1) * stride;
    }

    /**
     * As {@link FilterStage#analyse}, but the low-pass output overwrites the input. The stride is a power of two, and
     * the reach at most half the circle.
     */
    void analyseInPlace(double[] circle, int stride, double[] high, long advance) {
        int lead = (int) (reach(stride) + POINTS - 1) / POINTS * POINTS;
        int tasks =
                Math.max(1, Math.min(circle.length / FilterStage.TASK_POINTS, circle.length / lead / REACHES_PER_TASK));
        int[] bounds = new int[tasks + 1];
        Arrays.setAll(bounds, task -> (int) ((long) circle.length * task / tasks));
        // A task's first values depend on the last of the task before, so each seam is saved before any is overwritten.
        double[][] seams = new double[tasks][];
        Arrays.setAll(seams, task -> CircularSeries.rows(circle, bounds[task] - lead, 0, lead));
        Workers.forEach(tasks, task -> {
            Streams streams = new Streams(stride);
            for (int start = 0; start < lead; start += POINTS) {
                streams.filter(seams[task], start, POINTS);
            }
            for (int start = bounds[task]; start < bounds[task + 1]; start += POINTS) {
                int count = Math.min(POINTS, bounds[task + 1] - start);
                streams.filter(circle, start, count);
                System.arraycopy(streams.first, 0, circle, start, count);
                CircularSeries.place(streams.second, count, start - advance, high, circle.length);
            }
        });
    }

    // With four different weights the JIT does not always vectorise this, hence a loop for each kind of step.
    private static void reflect(double[] first, double[] second, double present, double past, int count) {
        for (int i = 0; i < count; i++) {
            double x = first[i];
            double y = second[i];
            first[i] = present * x + past * y;
            second[i] = past * x - present * y;
        }
    }

    private static void rotate(double[] first, double[] second, double tangent, int count) {
        for (int i = 0; i < count; i++) {
            double x = first[i];
            double y = second[i];
            first[i] = x - tangent * y;
            second[i] = y + tangent * x;
        }
    }

    /** The current block of both streams, and what is on its way through the delays. */
    private final class Streams {
        private final DelayLine[] lines = new DelayLine[1 + tangents.length];
        private final double[] first;
        private double[] second;

        Streams(int stride) {
            double[][] all = TapBlock.alignedRows(2 + lines.length * DelayLine.blocksFor(2 * stride));
            Iterator<double[]> blocks = Arrays.asList(all).iterator();
            first = blocks.next();
            second = blocks.next();
            Arrays.setAll(lines, step -> new DelayLine(step == 0 ? stride : 2 * stride, blocks::next));
        }

        /** Only the last block may be short. */
        void filter(double[] input, int start, int count) {
            System.arraycopy(input, start, first, 0, count);
            second = lines[0].branch(first, second);
            reflect(first, second, present, past, count);
            for (int step = 0; step < tangents.length; step++) {
                second = lines[step + 1].exchange(second);
                rotate(first, second, tangents[step], count);
            }
        }
    }
}
