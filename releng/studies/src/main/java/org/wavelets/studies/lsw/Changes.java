package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.PowerChange;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** False alarms and detections of the changes table, in percent. The argument is the number of paths. */
public final class Changes {
    private static final int SEED = 52;
    private static final int LENGTH = 1024;
    private static final int LEVELS = 8;
    private static final int TOLERANCE = LENGTH / 50;

    @FunctionalInterface
    private interface Jumping {
        double[] draw(int path, int time, double factor);
    }

    private Changes() {}

    public static void main(String[] args) throws IOException {
        int paths = Paths.count(args, 100);
        StudyPage page = new StudyPage();
        page.paragraph("# Study: the LSW spectrum's changes");
        page.paragraph("`releng/study lsw.Changes` writes this page. Figures are percents of " + paths
                + " paths, with Haar and 1,024 rows unless stated.");
        page.paragraph("## False alarms");
        page.header("series with any change", "haar 256", "haar 1,024", "la8 1,024", "haar 4,096");
        for (Noise noise : Noise.values()) {
            Paths.row(
                    page,
                    noise.description(),
                    1,
                    falseAlarms(noise, Wavelet.HAAR, 256, paths),
                    falseAlarms(noise, Wavelet.HAAR, LENGTH, paths),
                    falseAlarms(noise, Wavelet.LA8, LENGTH, paths),
                    falseAlarms(noise, Wavelet.HAAR, 4096, paths));
        }
        battery(page, paths);
        jumps(page, paths);
        Paths.save(page, "lsw-changes", args);
    }

    private static void jumps(StudyPage page, int paths) {
        page.paragraph("## Detections");
        page.paragraph(
                "One jump, up or down, in the middle three fifths. A season's size is its deviation over the noise's.");
        page.header("jump in variance", "found", "placed within 2%", "and no other change");
        for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.STUDENT_5)) {
            Paths.row(page, "× 4, " + noise.description(), 1, detections(noise, Wavelet.HAAR, 4, paths));
        }
        Paths.row(page, "× 4, white noise, la8", 1, detections(Noise.WHITE, Wavelet.LA8, 4, paths));
        Paths.row(page, "× 2, white noise", 1, detections(Noise.WHITE, Wavelet.HAAR, 2, paths));
        for (double period : new double[] {7, 48, 37.3}) {
            String name = "× 4, under a season of " + (period == 37.3 ? "37.3" : (int) period) + " rows and size 20";
            Paths.row(
                    page,
                    name,
                    1,
                    detections(
                            paths,
                            (path, time, factor) -> Battery.sum(
                                    withJump(Noise.WHITE, path, time, factor),
                                    Battery.of(SEED, path, LENGTH).season(period, 20))));
        }
        Paths.row(
                page,
                "× 4, under a wandering cycle of 48 rows and size 10",
                1,
                detections(
                        paths,
                        (path, time, factor) -> Battery.sum(
                                withJump(Noise.WHITE, path, time, factor), wandering(Battery.of(SEED, path, LENGTH)))));
        Paths.row(page, "× 4, 24% missing", 1, detections(paths, (path, time, factor) -> Battery.of(SEED, path, LENGTH)
                .withGaps(withJump(Noise.WHITE, path, time, factor), 0.24)));
        page.header("found after a fourfold rise, with this many rows since", "20", "40", "60", "100");
        Paths.row(
                page,
                Noise.WHITE.description(),
                1,
                Arrays.stream(new int[] {20, 40, 60, 100})
                        .mapToDouble(rows -> Paths.means(paths, path -> {
                            double[] series = withJump(Noise.WHITE, path, LENGTH - rows, 4);
                            return outcome(changes(series, Wavelet.HAAR), LENGTH - rows);
                        })[0])
                        .toArray());
    }

    private static void battery(StudyPage page, int paths) {
        page.paragraph(
                "The variance of GARCH and of the crisis does change, and a step in the mean is a burst of power.");
        page.header("ordinary series with any change", "60", "200", "1,000");
        List<Battery.Kind> kinds = new ArrayList<>(Battery.KINDS);
        kinds.add(new Battery.Kind("events in 1% of rows", b -> b.events(0.01)));
        kinds.add(new Battery.Kind("24% gaps, AR(1), 0.9", b -> b.withGaps(b.ar(0.9), 0.24)));
        kinds.add(new Battery.Kind(
                "outage, season of 12", b -> b.withOutage(Battery.sum(b.noise(), b.season(12, 5)), 0.1)));
        for (Battery.Kind kind : kinds) {
            double[] rates = IntStream.of(60, 200, 1000)
                    .mapToDouble(length -> Paths.means(
                            paths,
                            path -> outcome(changes(kind.draw(Battery.of(SEED, path, length)), Wavelet.HAAR), 0))[0])
                    .toArray();
            Paths.row(page, kind.name(), 1, rates);
        }
    }

    /** The phase is a smooth random curve, so no fixed pattern fits the cycle. */
    static double[] wandering(Battery battery) {
        double[] phase = RunningMean.of(battery.randomWalk(), 48);
        return battery.series(t -> 10 * Math.sqrt(2) * Math.sin(2 * Math.PI * t / 48 + phase[t] / 10));
    }

    private static double falseAlarms(Noise noise, Wavelet wavelet, int length, int paths) {
        return Paths.means(paths, path -> outcome(changes(noise.sample(length, SEED, path), wavelet), 0))[0];
    }

    /** The jump falls anywhere in the middle three fifths, and is as often a fall as a rise. */
    private static double[] detections(Noise noise, Wavelet wavelet, double factor, int paths) {
        return detections(paths, wavelet, factor, (path, time, change) -> withJump(noise, path, time, change));
    }

    private static double[] detections(int paths, Jumping series) {
        return detections(paths, Wavelet.HAAR, 4, series);
    }

    private static double[] detections(int paths, Wavelet wavelet, double factor, Jumping series) {
        return Paths.means(paths, path -> {
            int time = LENGTH / 5 + path * 389 % (3 * LENGTH / 5);
            return outcome(changes(series.draw(path, time, path % 2 == 0 ? factor : 1 / factor), wavelet), time);
        });
    }

    private static double[] withJump(Noise noise, int path, int time, double factor) {
        double[] series = noise.sample(LENGTH, SEED + 1, path);
        for (int t = time; t < LENGTH; t++) {
            series[t] *= Math.sqrt(factor);
        }
        return series;
    }

    private static double[] outcome(List<PowerChange> changes, int time) {
        long near = changes.stream()
                .filter(change -> Math.abs(change.index() - time) <= TOLERANCE)
                .count();
        return new double[] {
            changes.isEmpty() ? 0 : 100, near > 0 ? 100 : 0, near > 0 && near == changes.size() ? 100 : 0
        };
    }

    private static List<PowerChange> changes(double[] series, Wavelet wavelet) {
        int levels = Math.min(LEVELS, Modwt.maxLevel((int)
                Arrays.stream(series).filter(Double::isFinite).count()));
        return LswSpectrum.withGaps(series, wavelet, levels, Boundary.REFLECT).changes();
    }
}
