package org.wavelets.core.season;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ways in which a harmonic may change over a series: a constant, a rising line and cosines, made orthonormal. */
final class SlowShapes {
    static final int MOST = 96;

    /** Straight lines between so many knots follow the fastest cosine to within a tenth. */
    private static final int KNOTS_PER_SHAPE = 3;

    /** Making them costs more than fitting a short series. All sets together take 7 MB. */
    private static final Map<Integer, double[][]> MADE = new ConcurrentHashMap<>();

    private SlowShapes() {}

    /** So many shapes, at evenly spaced knots from the start to the end. Not to be changed. */
    static double[][] of(int count) {
        return MADE.computeIfAbsent(count, SlowShapes::make);
    }

    /** Gram and Schmidt's process. */
    private static double[][] make(int count) {
        int intervals = KNOTS_PER_SHAPE * count + 2;
        double[][] shapes = new double[count][intervals + 1];
        for (int index = 0; index < count; index++) {
            double[] shape = shapes[index];
            for (int knot = 0; knot <= intervals; knot++) {
                shape[knot] = index == 1 ? knot : StrictMath.cos(Math.PI * index * knot / intervals);
            }
            for (int earlier = 0; earlier < index; earlier++) {
                double[] other = shapes[earlier];
                double overlap = meanProduct(shape, other);
                Arrays.setAll(shape, knot -> shape[knot] - overlap * other[knot]);
            }
            double norm = Math.sqrt(meanProduct(shape, shape));
            Arrays.setAll(shape, knot -> shape[knot] / norm);
        }
        return shapes;
    }

    private static double meanProduct(double[] a, double[] b) {
        int last = a.length - 1;
        double sum = (a[0] * b[0] + a[last] * b[last]) / 2;
        for (int knot = 1; knot < last; knot++) {
            sum += a[knot] * b[knot];
        }
        return sum / last;
    }
}
