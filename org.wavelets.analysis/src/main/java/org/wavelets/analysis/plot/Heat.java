package org.wavelets.analysis.plot;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.plot.Layer.HeatMap;
import org.wavelets.analysis.plot.Thinning.Column;

/** A heat map averaged down to the resolution of the picture. */
final class Heat {
    private final HeatMap map;
    private final Ruler x;
    private final ColourScale colours;

    /** The panel's exact width depends on the colour bar's labels, so the colours are settled at a rough one. */
    Heat(HeatMap map, Ruler x, int roughWidth) {
        this.map = map;
        this.x = x;
        colours = ColourScale.of(map.palette(), cells(Thinning.columns(map.x(), x, roughWidth)));
    }

    String name() {
        return map.name();
    }

    ColourScale colours() {
        return colours;
    }

    /** The picture that fills the panel: each pixel shows the nearest cell, and missing values stay transparent. */
    BufferedImage image(Ruler y, int width, int height) {
        List<Column> columns = Thinning.columns(map.x(), x, width);
        double[] positions = columns.stream()
                .mapToDouble(column -> (x.fraction(map.x()[column.from()]) + x.fraction(map.x()[column.to() - 1])) / 2)
                .toArray();
        double[][] cells = cells(columns);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < cells.length; row++) {
            int[] line = line(positions, cells[row], width);
            int top = (int) Math.max(0, Math.round(height * (1 - y.clamped(map.period(row + 1)))));
            int bottom = (int) Math.min(height, Math.round(height * (1 - y.clamped(map.period(row)))));
            if (top < bottom) {
                image.setRGB(0, top, width, bottom - top, line, 0, 0);
            }
        }
        return image;
    }

    private double[][] cells(List<Column> columns) {
        return Arrays.stream(map.values())
                .map(row -> columns.stream()
                        .mapToDouble(column -> Thinning.mean(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    private int[] line(double[] positions, double[] values, int width) {
        int[] line = new int[width];
        int count = positions.length;
        if (count == 0) {
            return line;
        }
        double halfCell = count == 1 ? 1 : (positions[count - 1] - positions[0]) / (count - 1) / 2 + 1.0 / width;
        int nearest = 0;
        for (int pixel = 0; pixel < width; pixel++) {
            double place = (pixel + 0.5) / width;
            while (nearest + 1 < count && positions[nearest + 1] - place < place - positions[nearest]) {
                nearest++;
            }
            boolean covered = place >= positions[0] - halfCell && place <= positions[count - 1] + halfCell;
            if (covered && !Double.isNaN(values[nearest])) {
                line[pixel] =
                        colours.colourAt(colours.fraction(values[nearest])).getRGB();
            }
        }
        return line;
    }
}
