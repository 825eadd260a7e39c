package org.wavelets.analysis.node.map;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.wavelets.analysis.plot.Layer;

/** Traces the closed lines round the positive part of a surface, by marching squares. NaN counts as outside. */
final class Contours {
    private final double[][] heights;
    private final double[] x;
    private final double[] y;

    /** Each crossed side of a square, and the side by which the line leaves it, with the inside on its left. */
    private final TreeMap<Integer, Integer> next = new TreeMap<>();

    private Contours(double[][] heights, double[] x, double[] y) {
        this.heights = heights;
        this.x = x;
        this.y = y;
    }

    /** The outlines of {@code heights[row][column]}, which stands at {@code x[column]} and {@code y[row]}. */
    static Layer.Outlines of(String name, double[][] heights, double[] x, double[] y, Layer.Emphasis emphasis) {
        Contours contours = new Contours(heights, x, y);
        for (int row = -1; row < y.length; row++) {
            for (int column = -1; column < x.length; column++) {
                contours.link(row, column);
            }
        }
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        while (!contours.next.isEmpty()) {
            Map.Entry<Integer, Integer> start = contours.next.firstEntry();
            for (Integer side = start.getKey(); side != null; side = contours.next.remove(side)) {
                contours.addCrossing(side, across, up);
            }
            across.add(Double.NaN);
            up.add(Double.NaN);
        }
        return new Layer.Outlines(name, across.build().toArray(), up.build().toArray(), emphasis);
    }

    private void link(int row, int column) {
        boolean[] inside = {
            height(row, column) > 0,
            height(row, column + 1) > 0,
            height(row + 1, column + 1) > 0,
            height(row + 1, column) > 0
        };
        // Anticlockwise from the lower left corner: side i runs from corner i to corner i + 1.
        int[] sides = {side(row, column, 0), side(row, column + 1, 1), side(row + 1, column, 0), side(row, column, 1)};
        for (int from = 0; from < sides.length; from++) {
            if (inside[from] && !inside[(from + 1) % sides.length]) {
                int to = from;
                while (inside[to]) {
                    to = (to + sides.length - 1) % sides.length;
                }
                next.put(sides[from], sides[to]);
            }
        }
    }

    /** The number of the side that starts at a point, and runs to the right (0) or upwards (1). */
    private int side(int row, int column, int upwards) {
        return 2 * ((row + 1) * (x.length + 2) + column + 1) + upwards;
    }

    private void addCrossing(int side, DoubleStream.Builder across, DoubleStream.Builder up) {
        int row = side / 2 / (x.length + 2) - 1;
        int column = side / 2 % (x.length + 2) - 1;
        int otherRow = row + side % 2;
        int otherColumn = column + 1 - side % 2;
        double share = height(row, column) / (height(row, column) - height(otherRow, otherColumn));
        share = Double.isNaN(share) ? 0.5 : share;
        across.add(at(x, column) + share * (at(x, otherColumn) - at(x, column)));
        up.add(at(y, row) * Math.pow(at(y, otherRow) / at(y, row), share));
    }

    private double height(int row, int column) {
        return row < 0 || row >= y.length || column < 0 || column >= x.length ? Double.NaN : heights[row][column];
    }

    private static double at(double[] places, int index) {
        return places[Math.max(0, Math.min(places.length - 1, index))];
    }
}
