package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.CellPower;
import org.wavelets.core.lsw.smooth.FittedCurve;
import org.wavelets.core.lsw.smooth.PowerModels;
import org.wavelets.core.work.Cancellation;

/** The account in which each level goes its own way. They are fitted in turn, each with the others held still. */
final class LevelwiseFit {
    /** The cells in each sweep over the levels. All but the last only learn what leaks where, which takes few. */
    private static final int[] SWEEP_CELLS = {512, 2048, Integer.MAX_VALUE};

    /** The levels may lack this share of the variance by chance. More comes from a tone, which no level resembles. */
    private static final double VARIANCE_SLACK = 0.05;

    private LevelwiseFit() {}

    static Account of(Bands bands) {
        double[][] spectrum = bands.pilot();
        double[][] jumps = new double[spectrum.length][1];
        double[] costs = new double[spectrum.length];
        for (int cells : SWEEP_CELLS) {
            for (int index = 0; index < spectrum.length; index++) {
                Cancellation.check();
                if (bands.mean(index) > 0) {
                    CellPower view = new LevelView(bands, index, spectrum).pooled();
                    int count = Math.min(cells, view.count());
                    FittedCurve fit = PowerModels.ofLevel(view.binned(count), jumpsElsewhere(jumps, index, count));
                    jumps[index] = fit.jumps();
                    spectrum[index] = fit.values();
                    costs[index] = fit.cost();
                }
            }
        }
        double[][] means = new double[spectrum.length][];
        for (int index = 0; index < means.length; index++) {
            means[index] = bands.band(index).leakage(bands.others(index, spectrum));
            Curves.addScaled(
                    means[index],
                    Curves.view(spectrum[index], means[index].length),
                    bands.band(index).own());
        }
        restoreVariance(bands, means, spectrum);
        return new Account(
                spectrum, bands.logLikelihood(means), Arrays.stream(costs).sum());
    }

    /** Gives the strongest level what the fitted bands clearly lack of the series' variance, Σ β_j / 2^j. */
    private static void restoreVariance(Bands bands, double[][] means, double[][] spectrum) {
        double lack = 0;
        for (int index = 0; index < means.length; index++) {
            lack += ((1 - VARIANCE_SLACK) * bands.mean(index) - Curves.mean(means[index])) / (2L << index);
        }
        double[] sizes = Arrays.stream(spectrum).mapToDouble(Curves::mean).toArray();
        int strongest = Curves.indexOfLargest(sizes);
        if (lack > 0 && sizes[strongest] > 0) {
            spectrum[strongest] = Curves.scaled(spectrum[strongest], 1 + lack / sizes[strongest]);
        }
    }

    private static double[] jumpsElsewhere(double[][] jumps, int index, int count) {
        double[] sum = new double[count];
        for (int other = 0; other < jumps.length; other++) {
            if (other != index) {
                Curves.addScaled(sum, Curves.view(jumps[other], count), (double) jumps[other].length / count);
            }
        }
        return sum;
    }
}
