package org.wavelets.core.lsw.fit;

import org.wavelets.core.lsw.cells.Curves;

/**
 * A series' power in one band of periods, scaled so that white noise of unit variance gives 1.
 *
 * @param level the level whose periods these are
 * @param power the mean power in each cell
 * @param innerProducts the band's mean for a unit spectrum at each level, by level - 1: a row of A
 * @param freedom the degrees of freedom of the whole band
 * @param floor a power too small to tell from none, which is added to data and model alike
 */
record Band(int level, double[] power, double[] innerProducts, double freedom, double floor) {
    /** Returns the band's mean for a unit spectrum at its own level. */
    double own() {
        return innerProducts[level - 1];
    }

    Band withFreedom(double degrees) {
        return new Band(level, power, innerProducts, degrees, floor);
    }

    /** Returns what some levels, all on the same cells, add to the band. */
    double[] leakage(double[][] levels) {
        double[] sum = new double[levels[0].length];
        for (int index = 0; index < levels.length; index++) {
            Curves.addScaled(sum, levels[index], innerProducts[index]);
        }
        return sum;
    }

    /** Returns the band's mean for a spectrum at one time. */
    double meanFor(double[] spectrum) {
        double sum = 0;
        for (int index = 0; index < spectrum.length; index++) {
            sum += innerProducts[index] * spectrum[index];
        }
        return sum;
    }
}
