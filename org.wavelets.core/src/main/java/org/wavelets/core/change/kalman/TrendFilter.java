package org.wavelets.core.change.kalman;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.work.Cancellation;

/**
 * One pass of the Kalman filter for y = m + e, with the state (level m, slope b, noise e, previous noise f). The first
 * row fixes the level, so the likelihood is the restricted one. The search makes hundreds of passes, so the symmetric
 * covariance is spelled out in fields.
 */
public final class TrendFilter {
    /** The numbers that a recording pass keeps for each row; the offsets follow. */
    static final int STRIDE = 13;

    static final int ERROR = 0;
    static final int PRECISION = 1;
    static final int GAIN = 2;
    static final int LAGS = 6;
    static final int LEVEL = 8;
    static final int LEVEL_COVARIANCE = 9;

    /** Keeps the noise stationary, yet close enough to a random walk that no series tells them apart. */
    static final double MAX_CORRELATION = 0.9999;

    private static final double RESCALE = 1e100;

    /** A recovery's variance below this moves no trend. */
    private static final double FADED = 1e-16;

    private final Track track;
    private final TrendBackground background;
    private final double[] record;
    private double lag1;
    private double lag2;
    private double noiseVariance;
    private double levelVariance;
    private final State data = new State();
    /** The same filter applied to a unit slope, which gives the regression on the drift. */
    private final State ramp = new State();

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

    private int count;
    private double squares;
    private double rampSquares;
    private double rampProducts;
    private double determinant = 1;
    private double logDeterminant;

    private static final class State {
        private double level;
        private double slope;
        private double noise;
        private double previous;

        void advance(double lag1, double lag2) {
            level += slope;
            double next = lag1 * noise + lag2 * previous;
            previous = noise;
            noise = next;
        }

        void correct(double error, double m, double b, double e, double f) {
            level += m * error;
            slope += b * error;
            noise += e * error;
            previous += f * error;
        }
    }

    /** Runs the filter. Shocks are in order; those before the track loosen its first slope. */
    public TrendFilter(Track track, TrendBackground background, List<Shock> shocks, boolean recording) {
        this.track = track;
        this.background = background;
        record = recording ? new double[STRIDE * track.length()] : null;
        Cancellation.check();
        run(shocks);
    }

    private void run(List<Shock> shocks) {
        int regime = track.regimeAt(track.from());
        int regimeEnd = enter(regime);
        start();
        int shock = 0;
        while (shock < shocks.size() && shocks.get(shock).row() <= track.from()) {
            bb += shocks.get(shock++).bend();
        }
        int shockRow = shock < shocks.size() ? shocks.get(shock).row() : -1;
        double slopeVariance = background.slopeVariance();
        double[] values = track.values();

        double recovery = 0;
        double fading = 0;
        for (int t = track.from() + 1; t < track.to(); t++) {
            if (t == regimeEnd) {
                regimeEnd = enter(++regime);
            }
            bb += slopeVariance * noiseVariance * background.fading(t, values.length);
            if (t == shockRow) {

                recovery = shocks.get(shock).recovery().variance();
                fading = Math.exp(-2 / shocks.get(shock).recovery().rows());
                bb += shocks.get(shock).bend();
                mm += shocks.get(shock++).step();
                shockRow = shock < shocks.size() ? shocks.get(shock).row() : -1;
            }
            if (recovery > FADED) {
                bb += recovery;
                recovery *= fading;
            }
            predict();
            if (record != null) {
                remember(t, values[t]);
            }
            if (!Double.isNaN(values[t])) {
                update(values[t]);
            }
        }
    }

    /** Takes the noise of a regime, and returns the row at which it ends. */
    private int enter(int index) {
        Regime regime = track.regimes().get(index);
        lag2 = correlation(background.second() + regime.second());
        lag1 = correlation(background.first() + regime.first()) * (1 - lag2);
        noiseVariance = regime.variance();
        levelVariance = noiseVariance * background.levelVariance();
        return index + 1 < track.regimes().size()
                ? track.regimes().get(index + 1).start()
                : -1;
    }

    /** {@return the partial autocorrelation that an unbounded parameter stands for} */
    public static double correlation(double unbounded) {
        return MAX_CORRELATION * Math.tanh(unbounded);
    }

    private void start() {
        double first = lag1 / (1 - lag2);
        double variance = noiseVariance / ((1 - first * first) * (1 - lag2 * lag2));
        data.level = track.values()[track.from()];
        ramp.slope = -1;
        mm = variance;
        ee = variance;
        ff = variance;
        ef = first * variance;
        me = -variance;
        mf = -ef;
        bb = background.drift()
                + track.from() * background.slopeVariance() * background.fading(1, track.values().length);
    }

    private void predict() {
        data.advance(lag1, lag2);
        ramp.advance(lag1, lag2);
        mm += 2 * mb + bb + levelVariance;
        mb += bb;
        double levelNoise = me + be;
        me = lag1 * levelNoise + lag2 * (mf + bf);
        mf = levelNoise;
        double slopeNoise = be;
        be = lag1 * be + lag2 * bf;
        bf = slopeNoise;
        double cross = lag1 * ee + lag2 * ef;
        double next = lag1 * cross + lag2 * (lag1 * ef + lag2 * ff) + noiseVariance;
        ff = ee;
        ef = cross;
        ee = next;
    }

    private void update(double value) {
        double m = mm + me;
        double b = mb + be;
        double e = me + ee;
        double f = mf + ef;
        double variance = Math.max(m + e, noiseVariance);
        double precision = 1 / variance;
        double error = value - data.level - data.noise;
        double rampError = -ramp.level - ramp.noise;
        data.correct(error * precision, m, b, e, f);
        ramp.correct(rampError * precision, m, b, e, f);
        mm -= m * m * precision;
        mb -= m * b * precision;
        me -= m * e * precision;
        mf -= m * f * precision;
        bb -= b * b * precision;
        be -= b * e * precision;
        bf -= b * f * precision;
        ee -= e * e * precision;
        ef -= e * f * precision;
        ff -= f * f * precision;
        count++;
        squares += error * error * precision;
        rampSquares += rampError * rampError * precision;
        rampProducts += error * rampError * precision;
        determinant *= variance;
        if (determinant > RESCALE || determinant < 1 / RESCALE) {
            logDeterminant += Math.log(determinant);
            determinant = 1;
        }
    }

    private void remember(int t, double value) {
        int at = STRIDE * (t - track.from());
        if (!Double.isNaN(value)) {
            double precision = 1 / Math.max(mm + 2 * me + ee, noiseVariance);
            record[at + ERROR] = value - data.level - data.noise;
            record[at + PRECISION] = precision;
            record[at + GAIN] = (mm + me) * precision;
            record[at + GAIN + 1] = (mb + be) * precision;
            record[at + GAIN + 2] = (me + ee) * precision;
            record[at + GAIN + 3] = (mf + ef) * precision;
        }
        record[at + LAGS] = lag1;
        record[at + LAGS + 1] = lag2;
        record[at + LEVEL] = data.level;
        record[at + LEVEL_COVARIANCE] = mm;
        record[at + LEVEL_COVARIANCE + 1] = mb;
        record[at + LEVEL_COVARIANCE + 2] = me;
        record[at + LEVEL_COVARIANCE + 3] = mf;
    }

    /** {@return the rows that it ran over} */
    public Track track() {
        return track;
    }

    double[] record() {
        return record;
    }

    /** {@return the variance of the noise's innovations, once so much of the sum of squares is explained} */
    public double variance(double explained) {
        return Math.max(0, squares - explained) / Math.max(1, count) + track.floor();
    }

    /** {@return the likelihood ratio statistic of a regressor that explains so much of the sum of squares} */
    public double statistic(double explained) {
        return count * Math.log(variance(0) / variance(explained));
    }

    /** {@return minus twice the log likelihood, up to a constant for each row} */
    public double deviance() {
        return count * Math.log(variance(0)) + logDeterminant + Math.log(determinant);
    }

    /** {@return what a slope from the first row on would add} */
    public Effect drift() {
        return Effect.of(this, rampProducts, rampSquares, 0);
    }

    /** {@return the median variance of a recorded forecast error, over that of the noise's innovations} */
    public double spread() {
        double[] variances = new double[track.length()];
        Arrays.setAll(
                variances, i -> record[STRIDE * i + PRECISION] > 0 ? 1 / record[STRIDE * i + PRECISION] : Double.NaN);
        return Robust.median(variances);
    }

    /** {@return the forecast errors, scaled to the variance of the noise's innovations; NaN where there is none} */
    public double[] innovations() {
        double[] innovations = new double[track.values().length];
        for (int t = 0; t < innovations.length; t++) {
            int at = STRIDE * (t - track.from());
            boolean known = at > 0 && record[at + PRECISION] > 0;
            innovations[t] = known ? record[at + ERROR] * Math.sqrt(record[at + PRECISION]) : Double.NaN;
        }
        return innovations;
    }
}
