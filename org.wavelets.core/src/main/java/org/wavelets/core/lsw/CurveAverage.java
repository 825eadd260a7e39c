package org.wavelets.core.lsw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.wavelets.core.lsw.Candidate.Curve;

/** Estimates one power curve as the average of several models' posterior means, weighted by their evidence. */
final class CurveAverage {
    /** The kinds of curve that compete. */
    enum Model {
        ZERO,
        CONSTANT,
        /** Steps at unknown times. */
        JUMPS,
        /** A random walk in amplitude, with the odd jump. */
        DRIFT,
        /** A random walk in log power, with the odd jump. */
        LOG_DRIFT,
        /** Steps, mostly where other levels have them. */
        SHARED_JUMPS,
        /** A multiple of the whole series' volatility. */
        COMMON,
        /** What white noise with the series' volatility would give. */
        WHITE,
        /** Half the next finer level, as where the Fourier spectrum is flat. */
        FLAT
    }

    private static final double NEGLIGIBLE_WEIGHT = 0.01;
    private static final double RUNG_RATIO = 2.5;
    private static final double HOPELESS_LOSS = 3;
    private static final double DRIFT_JUMPS = 0.3;
    private static final double OWN_JUMPS = 0.5;
    private static final double SHARED_HAZARD = 0.5;
    private static final double EVIDENCE_POWER = 1;

    private final CellPower data;
    private final PowerGrid grid;
    private final Map<Model, List<Candidate>> candidates = new EnumMap<>(Model.class);
    private final double[] modelWeights = new double[Model.values().length];

    /** Starts with the models that need nothing but the data. */
    CurveAverage(CellPower data) {
        this.data = data;
        grid = new PowerGrid(data);
        addScaled(Model.CONSTANT, filled(1));
        int count = data.count();
        addLadder(Model.JUMPS, count / 1.5, 8, length -> new PowerChain(grid, filled(1 / (1 + length)), null));
        double[] rareJumps = filled(DRIFT_JUMPS / count);
        addLadder(Model.DRIFT, count / 4.0, 3, length -> new PowerChain(grid, rareJumps, drift(length, 1)));
        addLadder(Model.LOG_DRIFT, count / 4.0, 3, length -> new PowerChain(grid, rareJumps, drift(length, 0)));
    }

    void addFixed(Model model, double[] profile) {
        candidates.put(model, List.of(Profiles.fixed(data, profile)));
    }

    void addScaled(Model model, double[] profile) {
        if (Cells.max(profile) > 0) {
            candidates.put(model, List.of(Profiles.scaled(data, grid, profile)));
        }
    }

    /** Adds steps that favour the cells where jumps were seen elsewhere. */
    void addSharedJumps(double[] jumpsElsewhere) {
        double[] hazard = filled(OWN_JUMPS / data.count());
        for (int c = 0; c < hazard.length; c++) {
            hazard[c] = Math.min(0.5, hazard[c] + SHARED_HAZARD * jumpsElsewhere[c]);
        }
        candidates.put(Model.SHARED_JUMPS, List.of(new PowerChain(grid, hazard, null).candidate()));
    }

    /** Tries ever shorter time scales, in cells, until the evidence falls away or too little data is left in one. */
    private void addLadder(Model model, double longest, double leastFreedom, DoubleFunction<PowerChain> chain) {
        List<Candidate> rungs = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        double length = longest;
        do {
            Candidate rung = chain.apply(length).candidate().weighted(-Math.log(2) * (1 + rungs.size() / 2.0));
            rungs.add(rung);
            if (rung.logEvidence() < best - HOPELESS_LOSS) {
                break;
            }
            best = Math.max(best, rung.logEvidence());
            length /= RUNG_RATIO;
        } while (length >= 0.5 && length * data.freedom() >= leastFreedom);
        candidates.put(model, rungs);
    }

    /** Returns the drift that smooths over about {@code length} cells where the power is at its mean. */
    private double[] drift(double length, double exponent) {
        double typical = Cells.mean(data.observed()) + grid.pivot;
        double[] drift = new double[grid.values.length];
        for (int k = 0; k < drift.length; k++) {
            double relative = typical / (grid.values[k] + grid.pivot);
            drift[k] = 2 / (data.freedom() * length * length) * Math.pow(relative, exponent);
        }
        return drift;
    }

    private double[] filled(double value) {
        double[] values = new double[data.count()];
        Arrays.fill(values, value);
        return values;
    }

    /** Returns the average, given each model's prior weight. */
    Curve average(double[] modelPriors) {
        List<Model> models = new ArrayList<>();
        List<Candidate> all = new ArrayList<>();
        candidates.forEach((model, list) -> list.forEach(candidate -> {
            models.add(model);
            all.add(candidate.weighted(Math.log(modelPriors[model.ordinal()])));
        }));
        double[] weights =
                all.stream().mapToDouble(c -> EVIDENCE_POWER * c.logEvidence()).toArray();
        Profiles.normalise(weights);
        double kept = Arrays.stream(weights).filter(w -> w >= NEGLIGIBLE_WEIGHT).sum();
        Curve average = Curve.withoutJumps(new double[data.count()]);
        for (int i = 0; i < weights.length; i++) {
            modelWeights[models.get(i).ordinal()] += weights[i];
            if (weights[i] >= NEGLIGIBLE_WEIGHT) {
                Curve curve = all.get(i).posterior().get();
                Cells.addScaled(average.mean(), curve.mean(), weights[i] / kept);
                Cells.addScaled(average.jumps(), curve.jumps(), weights[i] / kept);
            }
        }
        return average;
    }

    /** Returns each model's posterior probability, after {@link #average}. */
    double[] modelWeights() {
        return modelWeights;
    }
}
