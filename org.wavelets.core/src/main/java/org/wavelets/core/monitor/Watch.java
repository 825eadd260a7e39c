package org.wavelets.core.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavelets.core.monitor.ChangeMonitor.State;
import org.wavelets.core.monitor.evidence.Evidence;
import org.wavelets.core.monitor.evidence.StuckRun;
import org.wavelets.core.monitor.normal.Normal;
import org.wavelets.core.work.Cancellation;

/** One pass over a series. No step reads a later row than the present one, nor depends on the series' length. */
final class Watch {
    /** Quiet rows between alerts for each unit of the evidence's limit, as measured on Gaussian noise. */
    private static final double ROWS_PER_EVIDENCE = 8;

    private static final double LOG_TEN = StrictMath.log(10);
    private static final double LOG_ROWS = StrictMath.log(ROWS_PER_EVIDENCE);

    /** Against a baseline, an alert ends after so many times the rows that it took to raise, if none renews it. */
    private static final int CALM_FACTOR = 3;

    private static final int CHECK_EVERY = 1 << 14;

    private final double[] series;
    private final double[] scores;
    private final double logLimit;
    private final boolean fixed;
    private final Learner learner;
    private final Evidence evidence;
    private final StuckRun repeats = new StuckRun();
    private final Diagnosis diagnosis = new Diagnosis();
    private final List<Alert> alerts = new ArrayList<>();
    private State state = State.LEARNING;
    private int lastWatched;
    private double logEvidence;
    private double ranks;
    private double jump;
    private long calmNeeded;

    Watch(double[] series, double falseAlarmRows, int baseline) {
        this.series = series;
        scores = new double[series.length];
        logLimit = StrictMath.log(falseAlarmRows / ROWS_PER_EVIDENCE);
        fixed = baseline > 0;
        learner = new Learner(series, baseline);
        evidence = new Evidence(logLimit);
    }

    ChangeMonitor run(DoubleConsumer progress) {
        Arrays.fill(scores, Double.NaN);
        for (int row = 0; row < series.length; row++) {
            if (row % CHECK_EVERY == 0) {
                Cancellation.check();
                progress.accept((double) row / series.length);
            }
            if (learner.normal() != null) {
                watch(row);
            }
            if (!Double.isNaN(series[row]) && learner.take(row, 2 * logEvidence > logLimit)) {
                adopt();
                state = State.NORMAL;
            }
        }
        return new ChangeMonitor(scores, alerts, isStillStuck() ? State.ALERT : state, learner.periods());
    }

    /** A stuck value is learned like any other, so that its end is noticed, but it is not to be called normal. */
    private boolean isStillStuck() {
        Alert last = alerts.isEmpty() ? null : alerts.get(alerts.size() - 1);
        return last != null
                && last.kind() == Alert.Kind.STUCK
                && Arrays.stream(series, last.row(), series.length)
                        .allMatch(value -> Double.isNaN(value) || value == series[last.row()]);
    }

    private void adopt() {
        evidence.compareWith(learner.normal().reference());
        repeats.learn(series, learner.from(), learner.to());
    }

    private void watch(int row) {
        weigh(row);
        if (Double.isNaN(series[row])) {
            return;
        }
        Alert alert = logEvidence >= logLimit ? explain(row) : null;
        if (alert != null && learner.reconsider(row, alert.since())) {
            adopt();
            forget();
            for (int again = learner.to(); again <= row; again++) {
                weigh(again);
            }
            alert = logEvidence >= logLimit ? explain(row) : null;
        }
        scores[row] = Math.max(0, (logEvidence + LOG_ROWS) / LOG_TEN);
        if (alert != null) {
            raise(alert);
        } else if (state == State.ALERT && --calmNeeded <= 0 && 2 * logEvidence < logLimit) {
            state = State.NORMAL;
        }
        lastWatched = row;
    }

    private void weigh(int row) {
        Normal normal = learner.normal();
        double error = normal.error(row, series[row]);
        diagnosis.record(row, normal.reference().standardised(error));
        if (!Double.isNaN(error)) {
            ranks = evidence.add(row, error, normal.tolerance(row));
            jump = normal.lastingJump() == 0 ? 0 : evidence.ofJump(normal.lastingJump());
            logEvidence = evidence.logOf(Math.min(ranks + jump + repeats.add(row, series[row]), Double.MAX_VALUE));
        }
    }

    private Alert explain(int row) {
        Normal normal = learner.normal();
        double size = normal.lastingJump() / normal.reference().scale() * normal.deviation();
        Alert alert = jump > ranks
                ? new Alert(row, lastWatched, Alert.Kind.LEVEL, size, Double.NaN, Double.NaN, false)
                : diagnosis.explain(row, evidence.leader(), normal);
        return repeats.explains(alert.since() - 1)
                ? new Alert(row, repeats.start(), Alert.Kind.STUCK, 0, Double.NaN, Double.NaN, false)
                : alert;
    }

    private void forget() {
        evidence.clear();
        diagnosis.clear();
        logEvidence = 0;
    }

    private void raise(Alert alert) {
        if (state != State.ALERT) {
            alerts.add(alert);
        }
        state = State.ALERT;
        forget();
        if (fixed) {
            int took = alert.kind() == Alert.Kind.STUCK ? 0 : alert.row() - alert.since() + 1;
            calmNeeded = Math.max(calmNeeded, Learner.RELEARNING_VALUES + (long) CALM_FACTOR * took);
        } else {
            learner.restart(alert);
        }
    }
}
