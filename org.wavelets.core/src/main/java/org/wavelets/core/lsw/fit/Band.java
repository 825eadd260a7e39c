package org.wavelets.core.lsw.fit;

/**
 * A series' power in one band of periods, scaled so that white noise of unit variance gives 1.
 *
 * @param level the level whose periods these are
 * @param power the mean power in each cell
 * @param innerProducts the band's mean for a unit spectrum at each level, by level - 1: a row of A
 * @param freedom the degrees of freedom of the whole band
 */
record Band(int level, double[] power, double[] innerProducts, double freedom) {
    /** Returns the band's mean for a unit spectrum at its own level. */
    double own() {
        return innerProducts[level - 1];
    }
}
