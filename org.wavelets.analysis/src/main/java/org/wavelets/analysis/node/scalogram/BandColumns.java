package org.wavelets.analysis.node.scalogram;

import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.core.continuous.Slice;

/** Gathers the appended columns from the periods as they pass. */
final class BandColumns {
    private static final String DOMINANT = "dominant period";
    private static final String POWER = "band power";
    private static final String RECONSTRUCTION = "band";

    static final TableLayout LAYOUT =
            TableLayout.appended(TableLayout.SERIES, List.of(DOMINANT, POWER, RECONSTRUCTION));

    /** With fewer voices the wavelets' bands leave holes between them. */
    private static final int FEWEST_VOICES = 3;

    private final ScalogramSettings settings;
    private final double[] dominant;
    private final double[] bestScore;
    private final double[] power;
    private double firstInBand = Double.NaN;
    private double lastInBand;

    BandColumns(int length, ScalogramSettings settings) {
        this.settings = settings;
        dominant = new double[length];
        bestScore = new double[length];
        power = new double[length];
        Arrays.fill(dominant, Double.NaN);
        Arrays.fill(bestScore, Double.NEGATIVE_INFINITY);
    }

    /**
     * The dominant period has the largest amplitude above what noise reaches. Plain power would favour long periods,
     * and rectified power the noise of the shortest. Where none is above, it is the one that comes nearest.
     */
    void add(Slice slice, double background) {
        double period = slice.period();
        double[] values = slice.values();
        double level = Scalogram.POINTWISE_LEVEL * background;
        double above = Scalogram.rectified(1, period);
        double below = 1 / level;
        double share = settings.inBand(period)
                ? Scalogram.variancePerPower(period, settings.map().voices())
                : 0;
        for (int point = 0; point < values.length; point++) {
            double excess = values[point] - level;
            double score = excess * (excess > 0 ? above : below);
            if (score > bestScore[point]) {
                bestScore[point] = score;
                dominant[point] = period;
            }
            power[point] += share * values[point];
        }
        if (share > 0) {
            firstInBand = Double.isNaN(firstInBand) ? period : firstInBand;
            lastInBand = period;
        }
    }

    void put(Scalogram scalogram, Output output) {
        output.put(TableLayout.SERIES, DOMINANT, dominant);
        if (Double.isNaN(firstInBand)) {
            output.warn("none of its periods lies in the band, so the band's columns are missing. Widen the band.");
            return;
        }
        if (settings.map().voices() < FEWEST_VOICES) {
            output.warn("the band's columns miss what lies between the periods. Use %d voices or more.", FEWEST_VOICES);
        }
        output.put(TableLayout.SERIES, POWER, power);
        Periods band = new Periods(firstInBand, lastInBand, settings.map().voices());
        output.put(TableLayout.SERIES, RECONSTRUCTION, scalogram.reconstruct(band));
    }
}
