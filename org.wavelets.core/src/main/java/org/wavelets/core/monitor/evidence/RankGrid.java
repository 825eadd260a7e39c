package org.wavelets.core.monitor.evidence;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Cuts the ranks into cells of equal width in their normal scores. The outer two cells are open. */
final class RankGrid {
    /** Edges are numbered from 0, at minus infinity, to this, at infinity. */
    static final int CELLS = 64;

    private static final double WIDTH = 0.11;

    /** The share of unchanged errors below each edge. */
    static final double[] SHARE = shares(0, 1);

    /** The integrals of z and of z squared over the normal density, up to each edge. */
    static final double[] FIRST_MOMENT = new double[CELLS + 1];

    static final double[] SECOND_MOMENT = SHARE.clone();

    static {
        for (int edge = 1; edge < CELLS; edge++) {
            double z = score(edge);
            FIRST_MOMENT[edge] = -StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            SECOND_MOMENT[edge] += z * FIRST_MOMENT[edge];
        }
    }

    private RankGrid() {}

    /** The share below each edge if the normal scores have this mean and standard deviation. */
    static double[] shares(double mean, double deviation) {
        double[] shares = new double[CELLS + 1];
        Arrays.setAll(shares, edge -> Erf.erfc((mean - score(edge)) / deviation / Math.sqrt(2)) / 2);
        shares[0] = 0;
        shares[CELLS] = 1;
        return shares;
    }

    /** The middle of the ranks between two edges, from −1 to 1. */
    static double centredRank(int low, int high) {
        return SHARE[low] + SHARE[high] - 1;
    }

    private static double score(int edge) {
        return (edge - CELLS / 2) * WIDTH;
    }
}
