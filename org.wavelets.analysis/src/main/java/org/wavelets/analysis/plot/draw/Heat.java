package org.wavelets.analysis.plot.draw;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.plot.Layer.HeatMap;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.draw.Thinning.Column;

/** A heat map averaged down to the resolution of the picture. */
final class Heat {
    /** More than the eye tells apart, and odd so that a diverging palette has its middle. */
    private static final int SHADES = 1025;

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

    /** The picture that fills the panel. Missing values stay transparent. */
    BufferedImage image(Ruler y, int width, int height) {
        List<Column> columns = Thinning.columns(map.x(), x, width);
        double[] positions = columns.stream()
                .mapToDouble(column -> (x.fraction(map.x()[column.from()]) + x.fraction(map.x()[column.to() - 1])) / 2)
                .toArray();
        double[][] lines = Arrays.stream(cells(columns))
                .map(row -> line(positions, row, width))
                .toArray(double[][]::new);
        double[] edges = Arrays.stream(map.edges()).map(y::clamped).toArray();
        int[] shades = new int[SHADES];
        Arrays.setAll(shades, shade -> colours.colourAt(shade / (SHADES - 1.0)).getRGB());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = new int[width];
        for (int row = 0; row < lines.length; row++) {
            int top = (int) Math.max(0, Math.round(height * (1 - edges[row + 1])));
            int bottom = (int) Math.min(height, Math.round(height * (1 - edges[row])));
            for (int down = top; down < bottom; down++) {
                double offset = (1 - (down + 0.5) / height - edges[row]) / (edges[row + 1] - edges[row]) - 0.5;
                double[] beside = lines[Math.max(0, Math.min(lines.length - 1, row + (offset < 0 ? -1 : 1)))];
                for (int across = 0; across < width; across++) {
                    double place = blend(lines[row][across], beside[across], Math.abs(offset));
                    pixels[across] = Double.isNaN(place) ? 0 : shades[(int) Math.round(place * (SHADES - 1))];
                }
                image.setRGB(0, down, width, 1, pixels, 0, 0);
            }
        }
        return image;
    }

    private double blend(double nearest, double other, double share) {
        return map.smooth() && !Double.isNaN(other) ? nearest + Math.min(0.5, share) * (other - nearest) : nearest;
    }

    private double[][] cells(List<Column> columns) {
        return Arrays.stream(map.values())
                .map(row -> columns.stream()
                        .mapToDouble(column -> Thinning.mean(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** For each pixel across, its place on the colour bar, or NaN. */
    private double[] line(double[] positions, double[] values, int width) {
        double[] line = new double[width];
        Arrays.fill(line, Double.NaN);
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
                int other = Math.max(0, Math.min(count - 1, nearest + (place < positions[nearest] ? -1 : 1)));
                double share =
                        other == nearest ? 0 : (place - positions[nearest]) / (positions[other] - positions[nearest]);
                line[pixel] = colours.fraction(blend(values[nearest], values[other], share));
            }
        }
        return line;
    }
}
