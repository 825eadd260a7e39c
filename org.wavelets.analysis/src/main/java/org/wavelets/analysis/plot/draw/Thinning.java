package org.wavelets.analysis.plot.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.core.work.Cancellation;

/** Reduces long series to what a row of pixels can show. A gap narrower than a pixel is closed. */
final class Thinning {
    private Thinning() {}

    /** The points from {@code from} up to but excluding {@code to}, which share a pixel. */
    record Column(int pixel, int from, int to) {}

    /** Splits ascending positions by pixel, leaving out those off the axis. */
    static List<Column> columns(double[] x, Ruler ruler, int pixels) {
        Cancellation.check();
        List<Column> columns = new ArrayList<>();
        int from = 0;
        while (from < x.length) {
            int pixel = ruler.pixel(x[from], pixels);
            int to = from + 1;
            while (to < x.length && ruler.pixel(x[to], pixels) == pixel) {
                to++;
            }
            if (pixel >= 0) {
                columns.add(new Column(pixel, from, to));
            }
            from = to;
        }
        return columns;
    }

    /** The indices of a column's first, lowest, highest and last drawable points, which keep a line's outline. */
    static int[] outline(double[] y, Column column, Ruler ruler) {
        int first = -1;
        int last = -1;
        int lowest = -1;
        int highest = -1;
        for (int i = column.from(); i < column.to(); i++) {
            if (!ruler.canPlace(y[i])) {
                continue;
            }
            if (first < 0) {
                first = i;
                lowest = i;
                highest = i;
            }
            lowest = y[i] < y[lowest] ? i : lowest;
            highest = y[i] > y[highest] ? i : highest;
            last = i;
        }
        return first < 0
                ? new int[0]
                : IntStream.of(first, lowest, highest, last).sorted().distinct().toArray();
    }

    /** The least of a column's values, or NaN if all are missing. */
    static double min(double[] y, Column column) {
        return present(y, column).min().orElse(Double.NaN);
    }

    /** The greatest of a column's values, or NaN if all are missing. */
    static double max(double[] y, Column column) {
        return present(y, column).max().orElse(Double.NaN);
    }

    /** The mean of a column's finite values, or NaN if there is none. */
    static double mean(double[] y, Column column) {
        double sum = 0;
        int count = 0;
        for (int i = column.from(); i < column.to(); i++) {
            if (Double.isFinite(y[i])) {
                sum += y[i];
                count++;
            }
        }
        return sum / count;
    }

    private static DoubleStream present(double[] y, Column column) {
        return Arrays.stream(y, column.from(), column.to()).filter(value -> !Double.isNaN(value));
    }
}
