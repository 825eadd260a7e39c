package org.wavelets.core.lsw.fit;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.CellPower;

/**
 * What the bands say about one level's spectrum when the other levels are held still. Each band that the level shows
 * in is a noisy view of it over a known background; they are pooled by their precision at the present estimate.
 */
final class LevelView {
    /** The share of a neighbouring band's information that is new: the rest repeats the level's own band. */
    private static final double NEIGHBOUR_INFORMATION = 0.5;

    private final Bands bands;
    private final int index;
    private final double[][] others;
    private final double floor;
    private final CellPower own;

    /** The level's power at which precisions are worked out. */
    private final double[] reference;

    LevelView(Bands bands, int index, double[][] spectrum) {
        this.bands = bands;
        this.index = index;
        others = bands.others(index, spectrum);
        floor = bands.band(index).floor() / bands.band(index).own();
        own = through(bands.band(index));
        reference = bands.surroundings(Curves.view(spectrum[index], own.count()), index);
    }

    /** Returns the view through its own band, all finer ones, the next coarser one, and its notch. */
    CellPower pooled() {
        int count = own.count();
        CellPower sums = new CellPower(new double[count], new double[count], new double[count]);
        add(sums, own, Curves.filled(count, 1));
        for (int band = 0; band <= Math.min(bands.count() - 1, index + 1); band++) {
            if (band != index) {
                add(sums, through(bands.band(band)), Curves.filled(count, NEIGHBOUR_INFORMATION));
            }
        }
        bands.notch(index).map(this::through).ifPresent(notch -> add(sums, notch, novelty(notch)));
        for (int c = 0; c < count; c++) {
            double precision = sums.freedom()[c];
            sums.observed()[c] /= precision;
            sums.background()[c] /= precision;
            double mean = reference[c] + sums.background()[c];
            sums.freedom()[c] = 2 * precision * mean * mean;
        }
        return sums;
    }

    /** Adds a view to sums that are weighted by precision; the sum of the weights stands in for the freedom. */
    private void add(CellPower sums, CellPower view, double[] share) {
        for (int c = 0; c < share.length; c++) {
            double weight = share[c] / view.variance(c, reference[c]);
            sums.observed()[c] += weight * view.observed()[c];
            sums.background()[c] += weight * view.background()[c];
            sums.freedom()[c] += weight;
        }
    }

    /** The notch lies inside the level's own band, so it adds information only as far as its background is lower. */
    private double[] novelty(CellPower notch) {
        double[] novelty = new double[reference.length];
        for (int c = 0; c < novelty.length; c++) {
            double ratio = (reference[c] + notch.background()[c]) / (reference[c] + own.background()[c]);
            novelty[c] = Math.max(0, 1 - ratio * ratio);
        }
        return novelty;
    }

    /** Returns one band on the level's cells, in units of the level's spectrum. */
    private CellPower through(Band band) {
        int count = others[0].length;
        double unit = 1 / band.innerProducts()[index];
        double[] observed = Curves.scaled(Curves.view(band.power(), count), unit);
        double[] background = Curves.scaled(band.leakage(others), unit);
        for (int c = 0; c < count; c++) {
            observed[c] += floor;
            background[c] += floor;
        }
        // A finer band varies faster, but sees no more of the level's coefficients than the level's own band does.
        double freedom = Math.min(band.freedom(), bands.band(index).freedom());
        return new CellPower(observed, background, Curves.filled(count, freedom / count));
    }
}
