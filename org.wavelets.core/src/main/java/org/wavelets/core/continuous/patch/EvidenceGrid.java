package org.wavelets.core.continuous.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.continuous.morlet.Morlet;

/**
 * The evidence at 8 periods an octave and about two cells a period, which is 16 cells for each row of a series. The
 * grid does not depend on the periods that are shown, so neither does the test.
 */
public final class EvidenceGrid {
    /** The periods in an octave. They lie 0.7 deviations of the wavelet's band apart. */
    public static final int VOICES = 8;

    /** A short series gets at least so many cells at each period, so that a region's ends are sharp. */
    static final int FEWEST_SAMPLES = 128;

    static final double LOG_STEP = Math.log(2) / VOICES;
    static final double HALF_VOICE = StrictMath.exp(LOG_STEP / 2);

    private static final double SHORTEST_PERIOD = 2;

    /** The grid reaches so many voices beyond the band, so that a region in a narrow band is weighed whole. */
    private static final int MARGIN = 4;

    private final NullLaw law;
    private final List<Line> lines = new ArrayList<>();
    private double area;

    /**
     * One period's evidence.
     *
     * @param period the period
     * @param step the rows from one cell to the next
     * @param cells the evidence less the threshold; NaN where it is not clear of the ends
     * @param directions the cosine and sine of each cell's phase, times 127; empty for power
     * @param score the normal score of the period over all time; NaN if no cell is clear
     */
    public record Line(double period, int step, float[] cells, byte[] directions, double score) {
        double cellArea() {
            return step * LOG_STEP / Morlet.scale(period);
        }

        /** {@return the first of the rows that are nearest to a cell} */
        public int firstRow(int index) {
            return Math.max(0, index * step - step / 2);
        }

        int clearCells(int firstRow, int lastRow) {
            int clear = 0;
            for (int index = (firstRow + step - 1) / step; index <= lastRow / step; index++) {
                clear += Float.isNaN(cells[index]) ? 0 : 1;
            }
            return clear;
        }
    }

    EvidenceGrid(NullLaw law) {
        this.law = law;
    }

    /** The periods that test a band, from a floor up to the longest at which a cell can be clear. */
    static double[] periods(double shortest, double longest, double floor, int length) {
        int first = Math.max(voiceOf(shortest) - MARGIN, voiceOf(Math.max(floor, SHORTEST_PERIOD)));
        return IntStream.rangeClosed(first, voiceOf(longest) + MARGIN)
                .mapToDouble(voice -> SHORTEST_PERIOD * StrictMath.pow(2, (double) voice / VOICES))
                .filter(period -> 2 * Morlet.REACH_PER_PERIOD * period <= length - 1)
                .toArray();
    }

    private static int voiceOf(double period) {
        return (int) Math.round(Math.log(period / SHORTEST_PERIOD) / LOG_STEP);
    }

    /** Adds the next longer period, and takes over its evidence. */
    void add(double period, int step, float[] evidence, byte[] directions, double score) {
        int clear = 0;
        for (int i = 0; i < evidence.length; i++) {
            evidence[i] -= (float) law.threshold();
            clear += Float.isNaN(evidence[i]) ? 0 : 1;
        }
        Line line = new Line(period, step, evidence, directions, score);
        lines.add(line);
        area += clear * line.cellArea();
    }

    /** {@return the lines with only these regions' cells above 0} They may be from other grids of the same shape. */
    public List<Line> showing(List<Region> regions) {
        List<Line> shown = new ArrayList<>();
        for (Line line : lines) {
            float[] cells = new float[line.cells.length];
            for (int index = 0; index < cells.length; index++) {
                cells[index] = -Math.abs(line.cells[index]);
            }
            shown.add(new Line(line.period, line.step, cells, new byte[0], line.score));
        }
        for (Region region : regions) {
            for (Region.Run run : region.runs()) {
                float[] cells = shown.get(run.line()).cells;
                System.arraycopy(region.line(run).cells, run.from(), cells, run.from(), run.to() - run.from());
            }
        }
        return shown;
    }

    /** {@return the law that noise follows here} */
    public NullLaw law() {
        return law;
    }

    /** {@return the lines, by ascending period} */
    public List<Line> lines() {
        return lines;
    }

    /** {@return the area dt ds/s² of the clear cells} */
    public double area() {
        return area;
    }

    /** {@return a period's place among lines, counted from 0; NaN if it is more than half a line off them} */
    public static double place(List<Line> lines, double period) {
        double place = lines.isEmpty() ? Double.NaN : Math.log(period / lines.get(0).period) / LOG_STEP;
        return place >= -0.5 && place < lines.size() - 0.5
                ? Math.max(0, Math.min(lines.size() - 1, place))
                : Double.NaN;
    }
}
