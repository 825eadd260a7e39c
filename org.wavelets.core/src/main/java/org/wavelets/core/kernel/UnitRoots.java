package org.wavelets.core.kernel;

/** The roots exp(−2πi k/n), each the product of entries of two tables of about √n, so that long plans are cheap. */
final class UnitRoots {
    private final int fineBits;
    private final double[] fine;
    private final double[] coarse;

    UnitRoots(int order) {
        fineBits = (Integer.SIZE - Integer.numberOfLeadingZeros(order)) / 2;
        fine = table(1 << fineBits, 1, order);
        coarse = table((order >> fineBits) + 1, 1 << fineBits, order);
    }

    private static double[] table(int count, int step, int order) {
        double[] table = new double[2 * count];
        for (int k = 0; k < count; k++) {
            double angle = -2 * Math.PI * ((double) k * step / order);
            table[2 * k] = StrictMath.cos(angle);
            table[2 * k + 1] = StrictMath.sin(angle);
        }
        return table;
    }

    double real(int k) {
        int c = 2 * (k >> fineBits);
        int f = 2 * (k & ((1 << fineBits) - 1));
        return coarse[c] * fine[f] - coarse[c + 1] * fine[f + 1];
    }

    double imaginary(int k) {
        int c = 2 * (k >> fineBits);
        int f = 2 * (k & ((1 << fineBits) - 1));
        return coarse[c] * fine[f + 1] + coarse[c + 1] * fine[f];
    }
}
