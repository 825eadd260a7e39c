package org.wavelets.core.memory.classic;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The wavelet variances of a fractionally differenced process with unit innovations, and the covariances of their
 * estimates, on a grid of d. One table serves every series with the same filter length and number of levels, so the
 * cache holds a few hundred at the very most.
 */
final class FractionalTable {
    static final double MIN_D = -1;

    private static final double STEP = 0.05;
    private static final int MAX_MOMENTS = 4;
    /** This far below the coarsest band, the integrand is a pure power of f to ten digits. */
    private static final int TAIL_OCTAVES = 17;

    private static final Map<Key, FractionalTable> CACHE = new ConcurrentHashMap<>();

    private final int levels;
    private final double pole;
    private final int nodes;
    /** By node and level: the log variance plus log(pole − d), which is smooth up to the pole. */
    private final double[][] smoothLogs;

    private final OctaveGrid productGrid;
    private final OctaveGrid.Gain[][] productGains = new OctaveGrid.Gain[3][3];
    private final AtomicReferenceArray<Products> products;
    private final double[][] noiseProducts;

    private record Key(int filterLength, int levels) {}

    /**
     * ∫ |H_j|² |H_k|² S T df for k ≤ j, over the geometric mean of the four wavelet variances involved. S is the
     * signal's spectrum; T is the same, or white.
     */
    record Products(double[][] signal, double[][] mixed) {}

    private FractionalTable(Key key) {
        levels = key.levels;
        pole = key.filterLength / 2 + 0.5;
        nodes = (int) Math.round((Math.min(pole, MAX_MOMENTS + 0.5) - MIN_D) / STEP);
        smoothLogs = tabulate(new OctaveGrid(key.filterLength, levels + TAIL_OCTAVES));
        // A sample sees no period much longer than itself. Stopping there keeps these integrals finite up to the pole.
        productGrid = new OctaveGrid(key.filterLength, levels + 1 + Math.getExponent((double) key.filterLength));
        for (int wavelet = 0; wavelet <= 2; wavelet++) {
            for (int scaling = 0; wavelet + scaling <= 2; scaling++) {
                productGains[wavelet][scaling] = productGrid.gain(wavelet, scaling);
            }
        }
        products = new AtomicReferenceArray<>(nodes);
        noiseProducts = productIntegrals(0, 0);
    }

    /** The table for a series that has this many levels with a coefficient clear of the boundary. */
    static FractionalTable of(int filterLength, int levels) {
        return CACHE.computeIfAbsent(new Key(filterLength, levels), FractionalTable::new);
    }

    double maxD() {
        return Math.min(pole, MAX_MOMENTS + 0.5) - STEP;
    }

    /** Fills in the log variances from the first level on, and their derivatives in d, by cubic interpolation. */
    void logVariances(double d, int firstLevel, double[] logs, double[] slopes) {
        double position = (d - MIN_D) / STEP;
        int start = Math.max(0, Math.min(nodes - 4, (int) position - 1));
        double x = position - start;
        double logDistance = Math.log(pole - d);
        double poleSlope = 1 / (pole - d);
        double[] y0 = smoothLogs[start];
        double[] y1 = smoothLogs[start + 1];
        double[] y2 = smoothLogs[start + 2];
        double[] y3 = smoothLogs[start + 3];
        double second = x * (x - 1) / 2;
        double third = second * (x - 2) / 3;
        double thirdSlope = (x * (x - 2)) / 2 + 1.0 / 3;
        for (int i = 0; i < logs.length; i++) {
            int j = firstLevel - 1 + i;
            double delta1 = y1[j] - y0[j];
            double delta2 = y2[j] - y1[j] - delta1;
            double delta3 = y3[j] - y0[j] - 3 * (y2[j] - y1[j]);
            logs[i] = y0[j] + x * delta1 + second * delta2 + third * delta3 - logDistance;
            slopes[i] = (delta1 + (x - 0.5) * delta2 + thirdSlope * delta3) * (1 / STEP) + poleSlope;
        }
    }

    /** The products at d, interpolated linearly. */
    Products products(double d) {
        double position = (d - MIN_D) / STEP;
        int below = Math.min(nodes - 2, (int) position);
        Products low = productsAt(below);
        Products high = productsAt(below + 1);
        double share = position - below;
        return new Products(blend(low.signal, high.signal, share), blend(low.mixed, high.mixed, share));
    }

    /** The same for white noise alone. */
    double noiseProduct(int coarser, int finer) {
        return noiseProducts[coarser][finer];
    }

    private Products productsAt(int node) {
        Products found = products.get(node);
        if (found == null) {
            double d = MIN_D + node * STEP;
            found = new Products(productIntegrals(d, d), productIntegrals(d, 0));
            products.set(node, found);
        }
        return found;
    }

    private double[][] tabulate(OctaveGrid grid) {
        OctaveGrid.Gain wavelet = grid.gain(1, 0);
        OctaveGrid.Gain scaling = grid.gain(0, 1);
        double[][] logs = new double[nodes][levels];
        for (int node = 0; node < nodes; node++) {
            double d = MIN_D + node * STEP;
            double[][] spectrum = grid.spectrum(d);
            for (int j = 0; j < levels; j++) {
                logs[node][j] = Math.log(grid.integrate(spectrum, wavelet, Math.pow(4, d - pole)) * (pole - d));
                spectrum = grid.descend(spectrum, scaling);
            }
        }
        return logs;
    }

    private double[][] productIntegrals(double d, double otherD) {
        double[] scale = new double[levels];
        double[] otherLogs = new double[levels];
        logVariances(d, 1, scale, new double[levels]);
        logVariances(otherD, 1, otherLogs, new double[levels]);
        double[][] integrals = new double[levels][];
        for (int j = 0; j < levels; j++) {
            scale[j] = Math.exp((scale[j] + otherLogs[j]) / 2);
            integrals[j] = new double[j + 1];
        }
        double[][] shared = productGrid.spectrum(d + otherD);
        for (int k = 0; k < levels; k++) {
            integrals[k][k] = productGrid.integrate(shared, productGains[2][0], 0) / (scale[k] * scale[k]);
            double[][] parted = productGrid.descend(shared, productGains[1][1]);
            for (int j = k + 1; j < levels; j++) {
                integrals[j][k] = productGrid.integrate(parted, productGains[1][0], 0) / (scale[j] * scale[k]);
                parted = productGrid.descend(parted, productGains[0][1]);
            }
            shared = productGrid.descend(shared, productGains[0][2]);
        }
        return integrals;
    }

    private static double[][] blend(double[][] low, double[][] high, double share) {
        double[][] blend = new double[low.length][];
        for (int j = 0; j < low.length; j++) {
            blend[j] = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                blend[j][k] = low[j][k] + share * (high[j][k] - low[j][k]);
            }
        }
        return blend;
    }
}
