package org.wavelets.analysis.node.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.monitor.Alert;
import org.wavelets.core.monitor.ChangeMonitor;

/** The Change Monitor: the new alerts, each series' status, and a score for each row. */
public final class MonitorAnalysis implements Analysis.OfSeries {
    static final String ALERTS = "alerts";
    static final String STATUS = "status";

    private static final String TIME = "Time";
    private static final String SINCE = "Since";
    private static final String KIND = "Kind";
    private static final String DIRECTION = "Direction";
    private static final String SIZE = "Size";
    private static final String SCORE = "Score";
    private static final String SUMMARY = "Summary";
    private static final String STATE = "Status";
    private static final String NEW_ALERTS = "New alerts";
    private static final String LAST_ALERT = "Last alert";
    private static final String SEASONS = "Seasons";
    private static final String ROW_SCORE = "score";
    private static final String ROW_ALERT = "alert";

    /** The values with gaps, the scores and their copy, the alert column and the plot's times. */
    private static final int ARRAYS = 5;

    /** Fitting normal takes so many arrays of the baseline's length. */
    private static final int BASELINE_ARRAYS = 12;

    /** The plot cuts scores at so many times the limit, so that the limit stays visible. */
    private static final double PLOTTED_SCORES = 2;

    /** So many alerts at one stuck value suggest that it is no fault. */
    private static final int MANY_RESTS = 3;

    private final MonitorSettings settings;

    public MonitorAnalysis(MonitorSettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        Columns alerts = new Columns()
                .add(OutputColumn.time(TIME), OutputColumn.time(SINCE))
                .add(OutputColumn.text(KIND), OutputColumn.text(DIRECTION))
                .add(OutputColumn.integer(Levels.MIN_PERIOD), OutputColumn.integer(Levels.MAX_PERIOD))
                .numbers(SIZE, SCORE)
                .add(OutputColumn.text(SUMMARY));
        Columns status = new Columns()
                .add(OutputColumn.text(STATE), OutputColumn.time(TIME))
                .numbers(SCORE)
                .add(OutputColumn.integer(NEW_ALERTS), OutputColumn.time(LAST_ALERT))
                .add(OutputColumn.text(SEASONS), OutputColumn.text(SUMMARY));
        return List.of(
                TableLayout.findings(ALERTS, alerts.toList()),
                TableLayout.summary(STATUS, status.toList()),
                TableLayout.appended(TableLayout.SERIES, List.of(ROW_SCORE, ROW_ALERT)));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return ((long) ARRAYS * length + (long) BASELINE_ARRAYS * Math.min(length, settings.baseline())) * Double.BYTES;
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public Seasonality defaultSeasons() {
        return Seasonality.LEARN;
    }

    @Override
    public boolean causal() {
        return true;
    }

    @Override
    public void analyse(Series series, Output output) {
        IntPredicate isNew = settings.fresh().on(series.timeline());
        ChangeMonitor monitor =
                ChangeMonitor.of(series.observed(), settings.falseAlarmRows(), settings.baseline(), output::progress);
        double[] scores = monitor.scores();
        List<Alert> alerts = monitor.alerts().stream()
                .map(alert -> onARow(alert, series.timeline(), scores))
                .toList();
        List<Alert> fresh =
                alerts.stream().filter(alert -> isNew.test(alert.row())).toList();
        for (Alert alert : fresh) {
            output.addRow(ALERTS)
                    .setTime(TIME, alert.row())
                    .setTime(SINCE, alert.since())
                    .set(KIND, alert.kind().id())
                    .set(DIRECTION, alert.isRise() ? "rise" : "fall")
                    .set(Levels.MIN_PERIOD, alert.minPeriod())
                    .set(Levels.MAX_PERIOD, alert.maxPeriod())
                    .set(SIZE, Double.isFinite(alert.size()) ? alert.size() : Double.NaN)
                    .set(SCORE, scores[alert.row()])
                    .set(SUMMARY, AlertWords.sentence(alert, series));
        }
        warnOfRests(series, alerts, output);
        addStatus(series, monitor, alerts, fresh.size(), scores, output);
        if (output.wants(TableLayout.SERIES) || output.wantsFigure()) {
            output.note("the score is missing while normal is being learned: at the start, and after an alert.");
        }
        if (output.wants(TableLayout.SERIES)) {
            double[] raised = new double[scores.length];
            alerts.forEach(alert -> raised[alert.row()] = 1);
            output.put(TableLayout.SERIES, ROW_SCORE, scores);
            output.put(TableLayout.SERIES, ROW_ALERT, raised);
        }
        if (output.wantsFigure()) {
            Figure figure = figure(series, alerts, scores, monitor.state());
            output.figure(() -> figure);
        }
    }

    /** An interpolated value is known only when its gap has ended, so its alert and score belong to that row. */
    private static Alert onARow(Alert alert, Timeline timeline, double[] scores) {
        int row = alert.row();
        while (timeline.resultRows()[row] < 0) {
            row++;
        }
        scores[row] = scores[alert.row()];
        return new Alert(
                row,
                alert.since(),
                alert.kind(),
                alert.size(),
                alert.minPeriod(),
                alert.maxPeriod(),
                alert.ambiguous());
    }

    /** A machine that is often idle looks like a sensor that is often stuck, and only the user can tell which it is. */
    private static void warnOfRests(Series series, List<Alert> alerts, Output output) {
        alerts.stream()
                .filter(alert -> alert.kind() == Alert.Kind.STUCK)
                .collect(Collectors.groupingBy(alert -> series.values()[alert.row()], Collectors.counting()))
                .entrySet()
                .stream()
                .filter(rests -> rests.getValue() >= MANY_RESTS)
                .max(Map.Entry.comparingByValue())
                .ifPresent(rests -> output.warn(
                        "it was stuck at %s in %s. If it rests there normally, as an idle machine does, name that"
                                + " reading as a missing-value code.",
                        Messages.number(rests.getKey()),
                        Messages.count(rests.getValue().intValue(), "alert")));
    }

    private void addStatus(
            Series series, ChangeMonitor monitor, List<Alert> alerts, int fresh, double[] scores, Output output) {
        int last = series.length() - 1;
        Timeline timeline = series.timeline();
        String now = Messages.format("%s at %s: ", series.title(), timeline.moment(last));
        String needed = settings.baseline() > 0
                ? "its baseline of " + Messages.count(settings.baseline(), "row")
                : Messages.count(ChangeMonitor.LEARNING_VALUES, "value");
        Alert latest = alerts.isEmpty() ? null : alerts.get(alerts.size() - 1);
        String sentence =
                switch (monitor.state()) {
                    case LEARNING -> now + "still learning what is normal, which takes " + needed + ".";
                    case ALERT -> AlertWords.sentence(latest, series);
                    case NORMAL ->
                        now
                                + (latest == null
                                        ? "normal, with no alert so far."
                                        : "normal; the last alert was at " + timeline.moment(latest.row()) + ".");
                };
        if (monitor.state() == ChangeMonitor.State.LEARNING) {
            output.note("it is not watched yet, as learning what is normal takes %s.", needed);
        }
        Output.Row row = output.addRow(STATUS)
                .set(STATE, monitor.state().id())
                .setTime(TIME, last)
                .set(SCORE, scores[last])
                .set(NEW_ALERTS, fresh)
                .set(SUMMARY, sentence);
        if (latest != null) {
            row.setTime(LAST_ALERT, latest.row());
        }
        if (monitor.seasons().length > 0) {
            row.set(
                    SEASONS,
                    Arrays.stream(monitor.seasons())
                            .mapToObj(timeline.units()::period)
                            .collect(Collectors.joining(" and ")));
        }
    }

    private Figure figure(Series series, List<Alert> alerts, double[] scores, ChangeMonitor.State state) {
        Overview overview = new Overview(series.timeline());
        double[] positions = series.timeline().positions();
        double[] times =
                alerts.stream().mapToDouble(alert -> positions[alert.row()]).toArray();
        double limit = Math.log10(settings.falseAlarmRows());
        Arrays.setAll(scores, point -> Math.min(scores[point], PLOTTED_SCORES * limit));
        Layer values = overview.line("", series.values(), Layer.Emphasis.NORMAL);
        Layer score = overview.line("", scores, Layer.Emphasis.NORMAL);
        Layer marks = new Layer.VerticalRules(alerts.isEmpty() ? "" : "alert", times);
        Layer rule =
                new Layer.HorizontalRule(Messages.format("limit: 1 in %,d rows", settings.falseAlarmRows()), limit);
        return new Figure(
                "Change monitor of " + series.title(),
                Messages.count(alerts.size(), "alert") + ". Status at the last row: " + state.id() + ".",
                List.of(
                        overview.panel(series.label(), 2, values, marks),
                        overview.panel("Score", 1, score, rule, marks)));
    }
}
