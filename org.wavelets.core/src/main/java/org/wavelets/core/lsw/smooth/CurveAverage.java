package org.wavelets.core.lsw.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.Candidate.Curve;
import org.wavelets.core.work.Workers;

/** Estimates one power curve as the average of several models' posterior means, weighted by their evidence. */
public final class CurveAverage {
    /**
     * The models' average.
     *
     * @param curve the estimate
     * @param probabilities each model's posterior probability, by ordinal
     * @param cost by how much the curve's log-likelihood exceeds the log evidence: the price of its detail
     * @param rungs the best rung of each ladder, from which a later search can start
     */
    public record Average(Curve curve, double[] probabilities, double cost, Map<CurveModel, Integer> rungs) {}

    private static final List<CurveModel> LADDERS =
            List.of(CurveModel.DRIFT, CurveModel.RELATIVE_DRIFT, CurveModel.JUMPS);

    private static final double NEGLIGIBLE_WEIGHT = 0.02;

    /** A ladder whose log evidence is further than this below the best model's is not searched more closely. */
    private static final double CONTENDING_LOG_RATIO = 5;

    /** Beside shared jumps: the expected number of a level's own, and its chance of following another level's. */
    private static final double OWN_JUMPS = 0.5;

    private static final double SHARED_JUMP_PROBABILITY = 0.5;

    /** With fewer cells, a task is too short to hand to another thread. */
    private static final int PARALLEL_CELLS = 512;

    private final CellPower data;
    private final PowerGrid grid;
    private final Map<CurveModel, List<Candidate>> candidates = new EnumMap<>(CurveModel.class);
    private final Map<CurveModel, Integer> rungs = new EnumMap<>(CurveModel.class);

    /** Starts with no models. */
    public CurveAverage(CellPower data) {
        this.data = data;
        grid = new PowerGrid(data);
    }

    /** Adds the model whose curve is the profile. */
    public void addFixed(CurveModel model, double[] profile) {
        candidates.put(model, List.of(Profiles.fixed(data, profile)));
    }

    /** Adds the model whose curve is an unknown multiple of the profile. */
    public void addScaled(CurveModel model, double[] profile) {
        if (Curves.max(profile) > 0) {
            candidates.put(model, List.of(Profiles.scaled(data, grid, profile)));
        }
    }

    /**
     * Adds the models whose shape comes from the data.
     *
     * @param jumpsElsewhere the expected number of jumps that other curves have after each cell; null for no others
     * @param startRungs where to start searching each ladder; one that is left out is scanned
     */
    public void addFreeCurves(double[] jumpsElsewhere, Map<CurveModel, Integer> startRungs) {
        Likelihoods table = new Likelihoods(data, grid);
        double typicalPower = Curves.mean(data.observed());
        List<Ladder> ladders = LADDERS.stream()
                .map(model -> new Ladder(model, table, typicalPower))
                .toList();
        // Only the last task touches the candidates.
        forEach(ladders.size() + 1, task -> {
            if (task == ladders.size()) {
                addSingleCurves(table, jumpsElsewhere);
            } else if (startRungs.containsKey(LADDERS.get(task))) {
                ladders.get(task).tryRung(startRungs.get(LADDERS.get(task)));
            } else {
                ladders.get(task).scan();
            }
        });
        double best = Math.max(
                ladders.stream().mapToDouble(Ladder::bestEvidence).max().orElseThrow(),
                candidates.values().stream()
                        .mapToDouble(list -> list.get(0).logEvidence())
                        .max()
                        .orElseThrow());
        forEach(ladders.size(), task -> {
            Ladder ladder = ladders.get(task);
            if (ladder.bestRung() > 0 && startRungs.isEmpty() || ladder.bestEvidence() > best - CONTENDING_LOG_RATIO) {
                ladder.climb();
            }
        });
        for (int i = 0; i < ladders.size(); i++) {
            candidates.put(LADDERS.get(i), ladders.get(i).candidates());
            rungs.put(LADDERS.get(i), ladders.get(i).bestRung());
        }
    }

    private void addSingleCurves(Likelihoods table, double[] jumpsElsewhere) {
        int count = data.count();
        addScaled(CurveModel.CONSTANT, Curves.filled(count, 1));
        Cycle.fit(data, grid).ifPresent(cycle -> candidates.put(CurveModel.CYCLE, List.of(cycle)));
        if (jumpsElsewhere != null) {
            double[] hazard = new double[count];
            Arrays.setAll(hazard, c -> Math.min(0.5, OWN_JUMPS / count + SHARED_JUMP_PROBABILITY * jumpsElsewhere[c]));
            PowerChain chain = new PowerChain(table, hazard, null);
            candidates.put(CurveModel.SHARED_JUMPS, List.of(new Candidate(chain.logEvidence(), chain::posterior)));
        }
    }

    /** Returns the average, given each model's prior weight by ordinal. */
    public Average average(double[] priors) {
        double total = candidates.keySet().stream()
                .mapToDouble(model -> priors[model.ordinal()])
                .sum();
        List<CurveModel> models = new ArrayList<>();
        List<Candidate> all = new ArrayList<>();
        candidates.forEach((model, list) -> list.forEach(candidate -> {
            models.add(model);
            all.add(candidate.weighted(Math.log(priors[model.ordinal()] / total)));
        }));
        double[] weights = all.stream().mapToDouble(Candidate::logEvidence).toArray();
        double logEvidence = Profiles.normalise(weights);
        double[] probabilities = new double[priors.length];
        for (int i = 0; i < weights.length; i++) {
            probabilities[models.get(i).ordinal()] += weights[i];
        }
        Curve curve = blend(all, weights);
        return new Average(curve, probabilities, data.logLikelihood(curve.mean(), 1) - logEvidence, rungs);
    }

    private Curve blend(List<Candidate> all, double[] weights) {
        int[] kept = IntStream.range(0, weights.length)
                .filter(i -> weights[i] >= NEGLIGIBLE_WEIGHT)
                .toArray();
        double total = Arrays.stream(kept).mapToDouble(i -> weights[i]).sum();
        Curve[] curves = new Curve[kept.length];
        forEach(kept.length, i -> curves[i] = all.get(kept[i]).posterior().get());
        Curve blend = Curve.withoutJumps(new double[data.count()]);
        for (int i = 0; i < kept.length; i++) {
            Curves.addScaled(blend.mean(), curves[i].mean(), weights[kept[i]] / total);
            Curves.addScaled(blend.jumps(), curves[i].jumps(), weights[kept[i]] / total);
        }
        return blend;
    }

    private void forEach(int tasks, IntConsumer task) {
        if (data.count() >= PARALLEL_CELLS) {
            Workers.forEach(tasks, task);
        } else {
            IntStream.range(0, tasks).forEach(task);
        }
    }
}
