package org.wavelets.core.lsw.smooth;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wavelets.core.lsw.cells.Curves;

/** One kind of {@link PowerChain} at a range of time scales, from slow to fast. Only promising rungs are tried. */
final class Ladder {
    private static final double RUNG_RATIO = 2.5;

    /** A scan ends once the log evidence is this far below its best. */
    private static final double STOPPING_LOG_RATIO = 3;

    /** The expected number of jumps at the slowest rung, and in a drifting curve. */
    private static final double FEWEST_JUMPS = 1.5;

    private static final double DRIFT_JUMPS = 0.3;

    /** The fewest degrees of freedom that a step, or the reach of a drift, may hold. */
    private static final double STEP_FREEDOM = 8;

    private static final double DRIFT_FREEDOM = 3;

    /** The variance of a step in log power falls as the power to these exponents. */
    private static final double DRIFT_EXPONENT = 1.4;

    private static final double RELATIVE_EXPONENT = 0.5;

    /** A faster drift than this forgets its past anyway, and would lose digits in the diffusion step. */
    private static final double MAX_DRIFT = 10;

    /** Real curves are smoother than a random walk, so the evidence picks a time scale that is this much too short. */
    private static final double OVERSMOOTHING_FACTOR = 1.4;

    private final CurveModel model;
    private final Likelihoods table;
    private final int count;
    private final double typicalPower;
    private final Map<Integer, Candidate> rungs = new TreeMap<>();

    Ladder(CurveModel model, Likelihoods table, double typicalPower) {
        this.model = model;
        this.table = table;
        this.typicalPower = typicalPower;
        count = table.rows.length;
    }

    /** Tries every other rung, until the evidence falls away. */
    void scan() {
        int rung = 0;
        while (exists(rung) && tryRung(rung) > bestEvidence() - STOPPING_LOG_RATIO) {
            rung += 2;
        }
    }

    /** Tries one rung, or the nearest that exists, and returns its log evidence. */
    double tryRung(int rung) {
        return exists(rung) ? rungs.computeIfAbsent(rung, this::candidate).logEvidence() : tryRung(rung - 1);
    }

    /** Tries the best rung's neighbours, for as long as that finds a better one. */
    void climb() {
        int best;
        do {
            best = bestRung();
            tryRung(best + 1);
            tryRung(Math.max(0, best - 1));
        } while (bestRung() != best);
    }

    int bestRung() {
        return Collections.max(rungs.keySet(), Comparator.comparingDouble(rung -> rungs.get(rung)
                .logEvidence()));
    }

    double bestEvidence() {
        return rungs.get(bestRung()).logEvidence();
    }

    List<Candidate> candidates() {
        return List.copyOf(rungs.values());
    }

    private boolean exists(int rung) {
        double least = model == CurveModel.JUMPS ? STEP_FREEDOM : DRIFT_FREEDOM;
        return rung == 0 || timeScale(rung) >= Math.max(0.5, least / table.grid.cellFreedom);
    }

    /** Returns a rung's time scale in cells: the mean length of a step, or the distance that a drift smooths over. */
    private double timeScale(int rung) {
        return count / (model == CurveModel.JUMPS ? FEWEST_JUMPS : 4) / Math.pow(RUNG_RATIO, rung);
    }

    /** Each rung is half as likely beforehand as the slower one. */
    private Candidate candidate(int rung) {
        double scale = timeScale(rung);
        return new Candidate(chain(scale).logEvidence() - (rung + 1) * Math.log(2), () -> chain(
                        model == CurveModel.JUMPS ? scale : OVERSMOOTHING_FACTOR * scale)
                .posterior());
    }

    private PowerChain chain(double scale) {
        if (model == CurveModel.JUMPS) {
            return new PowerChain(table, Curves.filled(count, 1 / (1 + scale)), null);
        }
        PowerGrid grid = table.grid;
        double exponent = model == CurveModel.DRIFT ? DRIFT_EXPONENT : RELATIVE_EXPONENT;
        double[] drift = new double[grid.values.length];
        for (int k = 0; k < drift.length; k++) {
            double relative = (typicalPower + grid.pivot) / (grid.values[k] + grid.pivot);
            drift[k] = Math.min(MAX_DRIFT, 2 / (grid.cellFreedom * scale * scale) * Math.pow(relative, exponent));
        }
        return new PowerChain(table, Curves.filled(count, DRIFT_JUMPS / count), drift);
    }
}
