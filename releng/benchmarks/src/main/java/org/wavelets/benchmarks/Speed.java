package org.wavelets.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;
import org.wavelets.core.work.Workers;

/** Our times against the peers' and against our own yardsticks, for one thread and for all. */
final class Speed {
    private static final int WARMING_CALLS = 60;

    private final List<Jmh> runners;
    private final List<String> times = new ArrayList<>();
    private final List<String> ratios = new ArrayList<>();

    /** One piece of work, with its seconds for each number of threads. */
    private record Timing(String name, double[] seconds) {}

    @FunctionalInterface
    private interface Measurement {
        double seconds(Jmh jmh) throws RunnerException;
    }

    Speed(boolean quick) {
        runners = IntStream.of(1, Workers.parallelism())
                .distinct()
                .mapToObj(threads -> new Jmh(threads, quick))
                .toList();
    }

    void print(Peers peers) throws RunnerException {
        Timing copy = time(
                "Copy", "11 arrays of 2^20 points, allocated and filled", jmh -> jmh.steady(LongSeries.class, "copy"));
        String large = "2^20 points, 10 levels";
        Timing la8 = time("MODWT, la8", large, jmh -> jmh.steady(LongSeries.class, "modwtLa8"));
        faster(la8, "PyWavelets `swt`", peers.seconds("swt-la8"), 5);
        faster(la8, "waveslim `modwt`", peers.seconds("modwt-la8"), 25);
        within(la8, copy, 2);
        Timing haar = time("MODWT, Haar", large, jmh -> jmh.steady(LongSeries.class, "modwtHaar"));
        faster(haar, "PyWavelets `swt`", peers.seconds("swt-haar"), 4);
        faster(haar, "waveslim `modwt`", peers.seconds("modwt-haar"), 0);
        Timing hilbert = time("MODHWT, k4l2", large, jmh -> jmh.steady(LongSeries.class, "modhwt"));
        faster(hilbert, "waveslim `modwt.hilbert`", peers.seconds("modhwt"), 25);
        String small = "4,096 points, 12 levels, la20";
        Timing first = time("LSW spectrum, first call for a filter", small, jmh -> jmh.firstCall(WARMING_CALLS));
        faster(first, "wavethresh `ewspec`", peers.seconds("ewspec"), 100);
        Timing cold = time("LSW spectrum, first call in a new JVM", small, jmh -> jmh.firstCall(0));
        faster(cold, "wavethresh `ewspec`", peers.seconds("ewspec"), 0);
        Timing spectrum = time("LSW spectrum", large + ", Haar", jmh -> jmh.steady(LongSeries.class, "spectrum"));
        within(spectrum, la8, 20);
        within(time("Change Points", "2^20 points", jmh -> jmh.steady(LongSeries.class, "changePoints")), spectrum, 2);
        String panel = "10,000 groups of 512 points, Haar";
        Timing variances = time("Wavelet variances", panel, jmh -> jmh.steady(ManyGroups.class, "variances"));
        Timing exact = time("Long memory, `exact`", panel, jmh -> jmh.steady(ManyGroups.class, "exactMemory"));
        within(exact, variances, 10);
        within(
                time(
                        "Long memory, `robust`",
                        "10,000 groups of 512 points",
                        jmh -> jmh.steady(ManyGroups.class, "robustMemory")),
                exact,
                10);

        timeLeadAndLag();
        timeMaps(peers);

        String threads = runners.stream()
                .map(jmh -> jmh.threads() == 1 ? "1 thread" : jmh.threads() + " threads")
                .collect(Collectors.joining(" | "));
        Report.printTable("work | compared with | " + threads + " | target", ratios);
        Report.printTable("work | size | " + threads, times);
    }

    private void timeLeadAndLag() throws RunnerException {
        String pair = "a pair of a million rows";
        Timing coherence =
                time("Hilbert coherence", pair + ", 10 levels", jmh -> jmh.steady(LinkedPairs.class, "coherence"));
        within(time("Lead and Lag", pair, jmh -> jmh.steady(LinkedPairs.class, "onePair")), coherence, 3);
        String panel = "100 linked columns of 5,000 rows";
        within(time("Lead and Lag, all pairs", panel, jmh -> jmh.steady(LinkedPairs.class, "allPairs")), coherence, 20);
    }

    private void timeMaps(Peers peers) throws RunnerException {
        Timing scalogram = time("Scalogram", "2^17 points, 100 periods", jmh -> jmh.steady(Maps.class, "scalogram"));
        faster(scalogram, "PyWavelets `cwt`", peers.seconds("cwt"), 10);
        String pair = "512 rows, with patches and delays";
        time("Coherence map, first call in a new JVM", pair, jmh -> jmh.cold(Maps.class, "coherenceMap"));
        time("Coherence map, each further group", pair, jmh -> jmh.steady(Maps.class, "coherenceMap"));
    }

    private Timing time(String name, String size, Measurement measurement) throws RunnerException {
        double[] seconds = new double[runners.size()];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = measurement.seconds(runners.get(i));
        }
        times.add(name + " | " + size + " | " + cells(i -> milliseconds(seconds[i])));
        return new Timing(name, seconds);
    }

    /** Compares with a peer; a target of zero means that there is none. */
    private void faster(Timing ours, String peer, double seconds, int target) {
        String against = peer + ", " + (Double.isNaN(seconds) ? "not installed" : milliseconds(seconds));
        String cells = cells(i -> {
            double ratio = seconds / ours.seconds()[i];
            return Double.isNaN(ratio) ? "" : Report.format("%.1f× faster%s", ratio, Report.mark(ratio >= target));
        });
        ratios.add(ours.name() + " | " + against + " | " + cells + " | "
                + (target > 0 ? "at least " + target + "×" : "none"));
    }

    private void within(Timing ours, Timing yardstick, int target) {
        String cells = cells(i -> {
            double ratio = ours.seconds()[i] / yardstick.seconds()[i];
            return Report.format("%.1f× the time%s", ratio, Report.mark(ratio <= target));
        });
        ratios.add(ours.name() + " | " + yardstick.name() + " | " + cells + " | at most " + target + "×");
    }

    private String cells(IntFunction<String> cell) {
        return IntStream.range(0, runners.size()).mapToObj(cell).collect(Collectors.joining(" | "));
    }

    private static String milliseconds(double seconds) {
        return Report.format("%,.0f ms", 1000 * seconds);
    }
}
