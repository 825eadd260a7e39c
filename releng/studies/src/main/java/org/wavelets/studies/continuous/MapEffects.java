package org.wavelets.studies.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Patch;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** How often the two pictures find a passing cycle and a passing link, and say the right thing about it. */
final class MapEffects {
    private static final int CYCLE_ROWS = 600;
    private static final int CYCLES = 6;
    private static final double AMPLITUDE = 1.3;
    private static final int LINK_ROWS = 512;
    private static final List<String> BACKDROPS = List.of(
            "white noise", "AR(1), 0.5", "line", "three steps", "t3", "1% outliers", "GARCH", "crisis", "5% gaps");

    private final MapTrials trials;
    private final StudyPage page;

    MapEffects(MapTrials trials, StudyPage page) {
        this.trials = trials;
        this.page = page;
    }

    void cycles() {
        page.header("noise", "period 8", "12", "16", "32", "64");
        for (Kind kind : kinds(BACKDROPS)) {
            List<String> cells = new ArrayList<>(List.of(kind.name()));
            for (int period : new int[] {8, 12, 16, 32, 64}) {
                cells.add(trials.shares(CYCLE_ROWS, b -> findCycle(b, kind, period)));
            }
            page.row(cells.toArray());
        }
    }

    private static boolean[] findCycle(Battery b, Kind kind, int period) {
        int rows = CYCLES * period;
        int start = b.random().nextInt(period, CYCLE_ROWS - rows - period);
        double phase = b.random().nextDouble(2 * Math.PI);
        double[] cycle = b.series(
                t -> t >= start && t < start + rows ? AMPLITUDE * Math.sin(2 * Math.PI * t / period + phase) : 0);
        List<Patch> patches = MapTrials.cycles(Battery.sum(kind.draw(b), cycle), MapTrials.periods(CYCLE_ROWS))
                .patches();
        return new boolean[] {
            patches.stream()
                    .anyMatch(patch -> patch.start() < start + rows
                            && patch.end() >= start
                            && Math.abs(Math.log(patch.peakPeriod() / period)) < Math.log(1.2))
        };
    }

    void links() {
        page.header("reference", "noise 0.5, delay 3", "0.5, opposite, −6", "0.5, 10", "1, 1", "1, 3", "1, 6");
        List<Kind> kinds = kinds(List.of("white noise", "AR(1), 0.9", "random walk", "t3", "GARCH", "5% gaps"));
        for (Kind kind : kinds) {
            page.row(
                    kind.name(),
                    link(kind, 0.5, 1, 3),
                    link(kind, 0.5, -1, -6),
                    link(kind, 0.5, 1, 10),
                    link(kind, 1, 1, 1),
                    link(kind, 1, 1, 3),
                    link(kind, 1, 1, 6));
        }
    }

    /** The series is the delayed reference in its second half, and a series of the same kind in the first. */
    private String link(Kind kind, double noise, int sign, int delay) {
        Function<Battery, boolean[]> trial = b -> {
            double[] reference = kind.draw(b);
            double[] other = kind.draw(b);
            double[] added = kind.draw(b);
            int half = LINK_ROWS / 2;
            double[] series = b.series(t -> {
                boolean linked = t >= half && t - delay < LINK_ROWS;
                return noise * added[t] + (linked ? sign * reference[t - delay] : other[t]);
            });
            return judge(CoherenceMap.of(series, reference, Detrending.AUTO), sign, delay);
        };
        return trials.shares(LINK_ROWS, trial);
    }

    private static boolean[] judge(CoherenceMap map, int sign, int delay) {
        boolean[] foundRightWrong = new boolean[3];
        for (Patch patch :
                map.test(MapTrials.periods(LINK_ROWS), MapTrials.CONFIDENCE).patches()) {
            foundRightWrong[0] |= patch.end() > LINK_ROWS / 2;
            Optional<LeadLagResult> link = map.link(patch, MapTrials.CONFIDENCE);
            if (link.isPresent()) {
                boolean near = Math.abs(link.get().delay().value() - delay) <= 1;
                boolean covered = link.get().delay().lower() <= delay
                        && delay <= link.get().delay().upper();
                foundRightWrong[1] |= link.get().sign() == sign && near;
                foundRightWrong[2] |= link.get().sign() != sign || !near && !covered;
            }
        }
        return foundRightWrong;
    }

    private static List<Kind> kinds(List<String> names) {
        return Battery.KINDS.stream()
                .filter(kind -> names.contains(kind.name()))
                .toList();
    }
}
