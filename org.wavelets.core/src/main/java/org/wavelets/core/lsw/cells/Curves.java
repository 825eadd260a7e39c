package org.wavelets.core.lsw.cells;

import java.util.Arrays;
import org.wavelets.core.stats.Sums;

/** Moves a curve between grids of equal cells that span the same stretch of time. */
public final class Curves {
    /** A long series gets wider cells, to keep to this many, until they are so wide that they would blur events. */
    private static final double USUAL_CELLS = 8192;

    private static final double WIDEST_CELL = 48;

    private Curves() {}

    /** Returns the narrowest cell, in rows, that a series of this length can afford. */
    public static double leastWidth(int length) {
        return Math.min(WIDEST_CELL, length / USUAL_CELLS);
    }

    /** Returns the number of cells of about the given width that cover a series. */
    public static int count(int length, double width) {
        return (int) Math.max(1, Math.min(length, Math.round(length / width)));
    }

    /** Averages onto a coarser grid, or interpolates linearly between cell centres onto a finer one. */
    public static double[] resample(double[] values, int count) {
        if (count == values.length) {
            return values.clone();
        }
        return count < values.length ? average(values, count) : interpolate(values, count);
    }

    /** As {@link #resample}, but may return the values themselves, so the result must not be changed. */
    public static double[] view(double[] values, int count) {
        return count == values.length ? values : resample(values, count);
    }

    private static double[] average(double[] values, int count) {
        double width = (double) values.length / count;
        double[] means = new double[count];
        int next = 0;
        double carried = 0;
        for (int cell = 0; cell < count; cell++) {
            double end = cell == count - 1 ? values.length : (cell + 1) * width;
            int whole = (int) end;
            double sum = carried;
            for (; next < whole; next++) {
                sum += values[next];
            }
            carried = 0;
            if (end > whole) {
                // A value that straddles the edge is shared between the two cells.
                sum += (end - whole) * values[whole];
                carried = (1 - (end - whole)) * values[whole];
                next = whole + 1;
            }
            means[cell] = sum / width;
        }
        return means;
    }

    private static double[] interpolate(double[] values, int count) {
        double[] result = new double[count];
        addInterpolated(result, values);
        return result;
    }

    /** Adds a curve to one on a grid that is at least as fine. */
    public static void addInterpolated(double[] target, double[] values) {
        double step = (double) values.length / target.length;
        int i = 0;
        // Counting in a double saves a conversion for each point.
        double centre = 0.5;
        for (; centre * step <= 0.5; centre++) {
            target[i++] += values[0];
        }
        for (int left = 0; left + 1 < values.length; left++) {
            double start = left;
            double one = values[left];
            double other = values[left + 1];
            for (double share = centre * step - 0.5 - start; share < 1; share = ++centre * step - 0.5 - start) {
                target[i++] += (1 - share) * one + share * other;
            }
        }
        for (; i < target.length; i++) {
            target[i] += values[values.length - 1];
        }
    }

    /** Returns moving means that reach a number of cells, which need not be whole, to either side. */
    public static double[] blurred(double[] values, double reach) {
        int whole = (int) reach;
        double part = reach - whole;
        RunningSums sums = new RunningSums(values);
        double[] means = new double[values.length];
        for (int c = 0; c < means.length; c++) {
            int from = Math.max(0, c - whole);
            int to = Math.min(means.length, c + whole + 1);
            double edges = values[Math.max(0, from - 1)] + values[Math.min(means.length - 1, to)];
            means[c] = (sums.sum(from, to) + part * edges) / (to - from + 2 * part);
        }
        return means;
    }

    /** Returns a constant curve. */
    public static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** Returns the mean. */
    public static double mean(double[] values) {
        return Sums.of(values) / values.length;
    }

    /** Returns the first index of the largest value. */
    public static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[largest]) {
                largest = i;
            }
        }
        return largest;
    }

    /** Returns the largest value. */
    public static double max(double[] values) {
        double largest = values[0];
        for (double value : values) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    /** Returns the smallest value. */
    public static double min(double[] values) {
        double smallest = values[0];
        for (double value : values) {
            smallest = value < smallest ? value : smallest;
        }
        return smallest;
    }

    /** Divides in place. */
    public static void divide(double[] values, double divisor) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisor;
        }
    }

    /** Returns a multiple of a curve, in a new array. */
    public static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        addScaled(result, values, factor);
        return result;
    }

    /** Adds a multiple of a curve to one on the same grid. */
    public static void addScaled(double[] target, double[] values, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }
}
