package org.wavelets.studies.monitor;

import static org.wavelets.studies.StudyPage.number;
import static org.wavelets.studies.StudyPage.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.wavelets.core.monitor.Alert;
import org.wavelets.core.monitor.ChangeMonitor;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** Writes docs/studies/monitor.md. It takes about three minutes on one core. */
public final class Monitoring {
    private static final long SEED = 20_260_101;
    private static final double RATE = 10_000;
    private static final int ROWS_PER_CELL = 300_000;
    private static final int PATHS = 1000;
    private static final int BASELINE = 500;
    private static final List<String> RANGE_KINDS = List.of("AR(1), 0.5", "t5", "counts, mean 5");

    private Monitoring() {}

    public static void main(String[] args) throws IOException {
        StudyPage page = new StudyPage();
        page.paragraph("""
                # Study: the Change Monitor

                `releng/study monitor.Monitoring` writes this page, from other seeds than the constants were chosen on.
                The *rolling rule* raises an alert for a value beyond 3 standard deviations from the mean of the last
                100. Like the monitor, it starts after 50 values and pauses for 25 after an alert.""");
        detection(page);
        falseAlerts(page);
        range(page);
        page.save(Path.of("docs/studies/monitor.md"));
    }

    private static void detection(StudyPage page) {
        page.paragraph("""
                ## Changes

                Each change comes after 700 rows, in 1,000 paths, with default settings. The delay is the median number
                of changed rows that the alerts in time took, and the kind is right if it is the one named. The next
                column adds the alerts whose summary doubts their kind. The rolling rule's share includes its false
                alerts, which the next table counts.""");
        page.header("change", "within rows", "caught", "delay", "kind", "kind right", "or doubted", "rolling rule");
        for (Shift shift : Shift.ALL) {
            List<Alert> caught = new ArrayList<>();
            int byRule = 0;
            for (int path = 0; path < PATHS; path++) {
                double[] series = shift.generator().apply(Battery.of(SEED, path, Shift.ROW + shift.within()));
                Optional<Alert> first = ChangeMonitor.of(series, RATE).alerts().stream()
                        .filter(alert -> alert.row() >= Shift.ROW)
                        .findFirst();
                first.ifPresent(caught::add);
                byRule += RollingRule.alerts(series).stream().anyMatch(row -> row >= Shift.ROW) ? 1 : 0;
            }
            int[] delays = caught.stream()
                    .mapToInt(alert -> alert.row() + 1 - Shift.ROW)
                    .sorted()
                    .toArray();
            double named = caught.stream()
                    .filter(alert -> alert.kind() == shift.kind())
                    .count();
            double doubted = caught.stream()
                    .filter(alert -> alert.kind() == shift.kind() || alert.ambiguous())
                    .count();
            page.row(
                    shift.name(),
                    shift.within(),
                    percent((double) caught.size() / PATHS),
                    delays[delays.length / 2],
                    shift.kind().id(),
                    percent(named / caught.size()),
                    percent(doubted / caught.size()),
                    percent((double) byRule / PATHS));
        }
    }

    private static void falseAlerts(StudyPage page) {
        page.paragraph("""
                ## False alerts

                Alerts in 10,000 rows, where the default states 1, by the length of the series. Each cell has 300,000
                rows, so a figure of 1 has a standard error of 0.2. The last two columns are for series of 10,000 rows.
                Under GARCH the variance does change, and a slow signal in noise or a trend that bends does move the
                level. Such series raise one or two alerts before their movements are taken as normal.""");
        page.header("series", "60 rows", "200", "1,000", "10,000", "`--baseline 500`", "rolling rule");
        for (Kind kind : QuietSeries.ALL) {
            List<String> cells = new ArrayList<>(List.of(kind.name()));
            for (int length : Battery.LENGTHS) {
                cells.add(perRate(kind, length, series -> count(series, RATE, 0)));
            }
            cells.add(perRate(kind, 10_000, series -> count(series, RATE, BASELINE)));
            cells.add(perRate(kind, 10_000, series -> RollingRule.alerts(series).size()));
            page.row(cells.toArray());
        }
    }

    private static void range(StudyPage page) {
        page.paragraph("""
                ## The stated rate

                False alerts as a multiple of those that `--false-alarm-rows` states, in long series. Their number is in
                brackets.""");
        page.header("`--false-alarm-rows`", RANGE_KINDS.get(0), RANGE_KINDS.get(1), RANGE_KINDS.get(2));
        for (int rate = 100; rate <= 1_000_000; rate *= 10) {
            double stated = rate;
            int length = Math.min(1_000_000, 100 * rate);
            int paths = rate < 100_000 ? 2 : rate == 100_000 ? 6 : 20;
            List<String> cells = new ArrayList<>(List.of(String.format(Locale.ROOT, "%,d", rate)));
            for (Kind kind : QuietSeries.ALL.stream()
                    .filter(k -> RANGE_KINDS.contains(k.name()))
                    .toList()) {
                int alerts = total(kind, paths, length, series -> count(series, stated, 0));
                cells.add(number(alerts * stated / paths / length, 2) + " (" + alerts + ")");
            }
            page.row(cells.toArray());
        }
    }

    private static String perRate(Kind kind, int length, ToIntFunction<double[]> alerts) {
        return number(total(kind, ROWS_PER_CELL / length, length, alerts) * RATE / ROWS_PER_CELL, 1);
    }

    /** Each kind has seeds of its own, so that the rows of a table are independent. */
    private static int total(Kind kind, int paths, int length, ToIntFunction<double[]> alerts) {
        long seed = SEED + length + kind.name().hashCode();
        return IntStream.range(0, paths)
                .map(path -> alerts.applyAsInt(kind.draw(Battery.of(seed, path, length))))
                .sum();
    }

    private static int count(double[] series, double rate, int baseline) {
        return ChangeMonitor.of(series, rate, baseline, share -> {}).alerts().size();
    }
}
