package org.wavelets.core.change.kalman;

import java.util.Arrays;
import java.util.List;

/**
 * The backward pass after a {@link TrendFilter}. Its vector r and matrix N are the score and the information of a shock
 * to the state, so one pass tests a step and a bend at every row (de Jong and Penzer 1998,
 * doi:10.1080/01621459.1998.10473731).
 */
public final class TrendSmoother {
    private static final int STRIDE = 6;

    private final TrendFilter filter;
    private final int from;
    private final double[] rows;

    private double rm;
    private double rb;
    private double re;
    private double rf;
    private double mm;
    private double mb;
    private double me;
    private double mf;
    private double bb;
    private double be;
    private double bf;
    private double ee;
    private double ef;
    private double ff;

    /** Runs the filter, and then back over its record. */
    public TrendSmoother(Track track, TrendBackground background, List<Shock> shocks) {
        filter = new TrendFilter(track, background, shocks, true);
        from = track.from();
        rows = new double[STRIDE * track.length()];
        double[] record = filter.record();
        for (int i = track.length() - 1; i > 0; i--) {
            int at = TrendFilter.STRIDE * i;
            absorb(record, at);
            int covariance = at + TrendFilter.LEVEL_COVARIANCE;
            rows[STRIDE * i] = rm;
            rows[STRIDE * i + 1] = rm + rb;
            rows[STRIDE * i + 2] = mm;
            rows[STRIDE * i + 3] = mm + mb;
            rows[STRIDE * i + 4] = mm + 2 * mb + bb;
            rows[STRIDE * i + 5] = record[at + TrendFilter.LEVEL]
                    + record[covariance] * rm
                    + record[covariance + 1] * rb
                    + record[covariance + 2] * re
                    + record[covariance + 3] * rf;
            retreat(record[at + TrendFilter.LAGS], record[at + TrendFilter.LAGS + 1]);
        }
    }

    /** r ← Z′v/F + (I − gZ)′r and N ← Z′Z/F + (I − gZ)′N(I − gZ), with Z = (1, 0, 1, 0). A gap changes nothing. */
    private void absorb(double[] record, int at) {
        double precision = record[at + TrendFilter.PRECISION];
        double gm = record[at + TrendFilter.GAIN];
        double gb = record[at + TrendFilter.GAIN + 1];
        double ge = record[at + TrendFilter.GAIN + 2];
        double gf = record[at + TrendFilter.GAIN + 3];
        double surprise = record[at + TrendFilter.ERROR] * precision - (gm * rm + gb * rb + ge * re + gf * rf);
        rm += surprise;
        re += surprise;
        double m = mm * gm + mb * gb + me * ge + mf * gf;
        double b = mb * gm + bb * gb + be * ge + bf * gf;
        double e = me * gm + be * gb + ee * ge + ef * gf;
        double f = mf * gm + bf * gb + ef * ge + ff * gf;
        double own = precision + gm * m + gb * b + ge * e + gf * f;
        mm += own - 2 * m;
        me += own - m - e;
        ee += own - 2 * e;
        mb -= b;
        be -= b;
        mf -= f;
        ef -= f;
    }

    /** r ← T′r and N ← T′NT. */
    private void retreat(double lag1, double lag2) {
        rb += rm;
        double noise = re;
        re = lag1 * noise + rf;
        rf = lag2 * noise;
        bb += 2 * mb + mm;
        mb += mm;
        double slopeNoise = me + be;
        be = lag1 * slopeNoise + mf + bf;
        bf = lag2 * slopeNoise;
        double levelNoise = me;
        me = lag1 * levelNoise + mf;
        mf = lag2 * levelNoise;
        double cross = lag1 * ee + ef;
        double next = lag1 * (cross + ef) + ff;
        ff = lag2 * lag2 * ee;
        ef = lag2 * cross;
        ee = next;
    }

    /** {@return the filter that it ran} */
    public TrendFilter filter() {
        return filter;
    }

    /** {@return the sum of squares that a shock of this shape at row t explains} */
    public double explained(Shape shape, int t) {
        int at = STRIDE * (t - from);
        double step = ratio(rows[at] * rows[at], rows[at + 2]);
        return switch (shape) {
            case STEP -> step;
            case BEND -> ratio(rows[at + 1] * rows[at + 1], rows[at + 4]);
            case BOTH -> step + ratio(Math.pow(netScore(at, 1), 2), netInformation(at, 1));
        };
    }

    /** {@return the step of a shock at row t} */
    public Effect step(Shape shape, int t) {
        return effect(shape, t, 0, Shape.BEND);
    }

    /** {@return the bend of a shock at row t} */
    public Effect bend(Shape shape, int t) {
        return effect(shape, t, 1, Shape.STEP);
    }

    private Effect effect(Shape shape, int t, int part, Shape companion) {
        int at = STRIDE * (t - from);
        if (shape == Shape.BOTH) {
            return Effect.of(filter, netScore(at, part), netInformation(at, part), explained(companion, t));
        }
        return Effect.of(filter, rows[at + part], shape == companion ? 0 : rows[at + 2 + 2 * part], 0);
    }

    /** The score of the step (part 0) or the bend (part 1) once the other is fitted. */
    private double netScore(int at, int part) {
        return rows[at + part] - ratio(rows[at + 3] * rows[at + 1 - part], rows[at + 4 - 2 * part]);
    }

    private double netInformation(int at, int part) {
        double own = rows[at + 2 + 2 * part];
        double net = own - ratio(rows[at + 3] * rows[at + 3], rows[at + 4 - 2 * part]);
        return net > 1e-9 * own ? net : 0;
    }

    private static double ratio(double numerator, double information) {
        return information > 0 ? numerator / information : 0;
    }

    /** {@return the part of the information on a step at row t that lies in this one row} */
    public double share(int t) {
        double precision = filter.record()[TrendFilter.STRIDE * (t - from) + TrendFilter.PRECISION];
        return Math.min(1, ratio(precision, rows[STRIDE * (t - from) + 2]));
    }

    /** {@return the trend at each row of the whole series, which the track must reach the end of} */
    public double[] levels() {
        double[] levels = new double[filter.track().to()];
        for (int t = from + 1; t < levels.length; t++) {
            levels[t] = rows[STRIDE * (t - from) + 5];
        }
        // The filter starts from the first value and keeps no record of it.
        double first = from + 2 < levels.length
                ? 2 * levels[from + 1] - levels[from + 2]
                : filter.track().values()[from];
        Arrays.fill(levels, 0, from + 1, first);
        return levels;
    }
}
