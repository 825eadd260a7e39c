package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.Candidate.Curve;
import org.wavelets.core.lsw.smooth.CellPower;
import org.wavelets.core.lsw.smooth.CellSmoother;
import org.wavelets.core.lsw.smooth.CurveAverage;
import org.wavelets.core.lsw.smooth.CurveAverage.Average;
import org.wavelets.core.lsw.smooth.CurveModel;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * The default spectrum estimator. From a Haar-Fisz pilot, each level in turn is estimated with the others held still.
 * That is done under two accounts, which are then blended by their evidence: either every level follows the series'
 * overall volatility, or each goes its own way. Arrays are indexed by level - 1. The constants were chosen on the
 * tuning spectra of the study lsw.Accuracy.
 */
public final class SpectrumFit {
    private static final int SWEEPS = 3;

    /** From this length on the pilot is good enough to save a sweep. */
    private static final int LONG_SERIES = 1 << 15;

    /** The pilot errs in other ways than the models do, so a little of it lowers the error. */
    private static final double PILOT_SHARE = 0.1;

    /** A neighbouring level's posterior adds this to the models' prior weights: about half their sum. */
    private static final double NEIGHBOUR_PRIOR_COUNT = 5;

    private static final double PRIOR_COUNT_DECAY = 0.7;

    /** The bands hold less information than the views and innovations that the costs were measured on. */
    private static final double LEVEL_COST = 0.75;

    private static final double VOLATILITY_COST = 0.5;

    /** The bands overlap, so taking them as independent counts the data about this many times over. */
    private static final double EVIDENCE_OVERCOUNT = 4;

    private static final double COMMON_LOG_ODDS = -0.5;

    /** White noise has no unknowns to fit, so its evidence deserves less doubt. */
    private static final double WHITE_LOG_ODDS = 2;

    private static final int WHITE_LEVELS = 4;

    private final Bands bands;
    private final Curve volatility;
    private final boolean common;
    private final double[][] pilot;
    private final double[][] spectrum;

    /** Null until a level has been updated. */
    private final Average[] averages;

    private SpectrumFit(Bands bands, Curve volatility, boolean common) {
        this.bands = bands;
        this.volatility = volatility;
        this.common = common;
        // One level at a time cannot take power back from its neighbours, so separate levels start with little there.
        pilot = bands.pilot(!common);
        spectrum = pilot.clone();
        averages = new Average[pilot.length];
        for (int index = 0; common && index < pilot.length; index++) {
            double factor = Curves.mean(pilot[index]) / Curves.mean(volatility.mean());
            spectrum[index] = Curves.scaled(Curves.resample(volatility.mean(), pilot[index].length), factor);
        }
    }

    /** Returns each level's spectrum on its cells. */
    public static double[][] estimate(double[] series, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        Bands[] bands = new Bands[1];
        Average[] volatility = new Average[1];
        Workers.forEach(2, task -> {
            if (task == 0) {
                bands[0] = new Bands(series, wavelet, boundary, innerProducts);
            } else {
                volatility[0] = CellSmoother.smooth(Innovations.squared(series));
            }
        });
        return estimate(bands[0], volatility[0], series.length < LONG_SERIES ? SWEEPS : SWEEPS - 1);
    }

    private static double[][] estimate(Bands bands, Average volatility, int sweeps) {
        SpectrumFit[] fits = new SpectrumFit[2];
        double[] evidence = new double[2];
        Workers.forEach(2, i -> {
            fits[i] = new SpectrumFit(bands, volatility.curve(), i == 1);
            evidence[i] = fits[i].solve(sweeps);
        });
        SpectrumFit separate = fits[0];
        SpectrumFit common = fits[1];
        // The volatility was fitted to the same data, so the levels that follow it pay for its detail.
        double logOdds = COMMON_LOG_ODDS
                + WHITE_LOG_ODDS * common.whiteness()
                + (evidence[1] - VOLATILITY_COST * volatility.cost() - evidence[0]) / EVIDENCE_OVERCOUNT;
        double commonShare = 1 / (1 + Math.exp(-logOdds));
        double[][] blend = new double[bands.count()][];
        for (int index = 0; index < blend.length; index++) {
            blend[index] = Curves.scaled(common.spectrum[index], commonShare);
            Curves.addScaled(blend[index], separate.spectrum[index], (1 - commonShare) * (1 - PILOT_SHARE));
            Curves.addScaled(blend[index], common.pilot[index], (1 - commonShare) * PILOT_SHARE);
        }
        double correction = BandFit.varianceCorrection(bands, blend);
        Arrays.setAll(blend, index -> Curves.scaled(blend[index], correction));
        return blend;
    }

    /** Returns the log evidence of the result. */
    private double solve(int sweeps) {
        for (int sweep = 1; sweep <= sweeps; sweep++) {
            for (int index = 0; index < spectrum.length; index++) {
                Cancellation.check();
                if (bands.mean(index) > 0) {
                    update(index, sweep == sweeps ? averages[index].rungs() : Map.of());
                }
            }
        }
        double cost = Arrays.stream(averages)
                .filter(Objects::nonNull)
                .mapToDouble(Average::cost)
                .sum();
        return BandFit.logLikelihood(bands, spectrum, common) - LEVEL_COST * cost;
    }

    private void update(int index, Map<CurveModel, Integer> startRungs) {
        CellPower data = new LevelView(bands, index, spectrum).pooled();
        int count = data.count();
        CurveAverage models = new CurveAverage(data);
        models.addFixed(CurveModel.ZERO, new double[count]);
        double[] half = index == 0 ? null : Curves.scaled(Curves.resample(spectrum[index - 1], count), 0.5);
        if (half != null) {
            models.addFixed(CurveModel.FLAT, common ? bands.spread(half, index) : half);
        }
        if (!common) {
            models.addFreeCurves(jumpsElsewhere(index, count), startRungs);
            averages[index] = models.average(priors(index));
            spectrum[index] = averages[index].curve().mean();
            return;
        }
        // The volatility is sharper than a coarse band can be: it is fitted as the band sees it, and then restored.
        double[] shape = Curves.resample(volatility.mean(), count);
        double[] seen = bands.spread(shape, index);
        models.addFixed(CurveModel.WHITE, Curves.scaled(seen, 1.0 / (2 << index)));
        models.addScaled(CurveModel.COMMON, seen);
        averages[index] = models.average(priors(index));
        spectrum[index] =
                Curves.scaled(shape, Curves.mean(averages[index].curve().mean()) / Curves.mean(seen));
    }

    /** Returns the least probability that one of the finest levels is that of white noise. */
    private double whiteness() {
        return Arrays.stream(averages)
                .limit(WHITE_LEVELS)
                .mapToDouble(average -> average == null ? 0 : average.probabilities()[CurveModel.WHITE.ordinal()])
                .min()
                .orElseThrow();
    }

    /** A level tends to be of the same kind as the others, and most of all as its neighbours. */
    private double[] priors(int index) {
        double[] priors = CurveModel.priors();
        for (int other = 0; other < averages.length; other++) {
            if (other != index && averages[other] != null) {
                double weight = NEIGHBOUR_PRIOR_COUNT * Math.pow(PRIOR_COUNT_DECAY, Math.abs(other - index) - 1);
                Curves.addScaled(priors, averages[other].probabilities(), weight);
            }
        }
        return priors;
    }

    private double[] jumpsElsewhere(int index, int count) {
        double[] total = new double[count];
        addJumps(volatility, total);
        for (int other = 0; other < averages.length; other++) {
            if (other != index && averages[other] != null) {
                addJumps(averages[other].curve(), total);
            }
        }
        return total;
    }

    private static void addJumps(Curve curve, double[] total) {
        double cellsPerCell = (double) curve.jumps().length / total.length;
        Curves.addScaled(total, Curves.resample(curve.jumps(), total.length), cellsPerCell);
    }
}
