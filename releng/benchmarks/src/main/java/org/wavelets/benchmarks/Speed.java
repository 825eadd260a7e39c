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
    static final String METHOD = """
        Our times are medians from JMH, in JVMs with KNIME's default heap and collector (2 GB, G1). The peers' are
        medians of a few runs, taken by the same command; each uses one thread.

        - The transforms run through the classes that the nodes use, with reflection and alignment. The peers wrap round
          and do not align. Both sides allocate and keep every level.
        - `Copy` is the least that any transform could do: allocate the output and fill it.
        - The first LSW spectrum for a filter is timed once in each of 5 JVMs, after 60 spectra with shorter filters.
          `ewspec` starts without its stored matrix each time.
        - A row for a new JVM includes loading and compiling the code.
        - The scalogram computes coarse periods at a lower rate and interpolates them; PyWavelets computes every cell.
        - The long-memory rows include the interval.
        """;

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

    String tables(Peers peers) throws RunnerException {
        Timing copy = time(
                "Copy", "11 arrays of 2^20 points, allocated and filled", jmh -> jmh.steady(LongSeries.class, "copy"));
        String large = "2^20 points, 10 levels";
        Timing la8 = time("MODWT, la8", large, jmh -> jmh.steady(LongSeries.class, "modwtLa8"));
        faster(la8, "PyWavelets `swt`", peers.seconds("swt-la8"));
        faster(la8, "waveslim `modwt`", peers.seconds("modwt-la8"));
        beside(la8, copy);
        Timing haar = time("MODWT, Haar", large, jmh -> jmh.steady(LongSeries.class, "modwtHaar"));
        faster(haar, "PyWavelets `swt`", peers.seconds("swt-haar"));
        faster(haar, "waveslim `modwt`", peers.seconds("modwt-haar"));
        Timing hilbert = time("MODHWT, k4l2", large, jmh -> jmh.steady(LongSeries.class, "modhwt"));
        faster(hilbert, "waveslim `modwt.hilbert`", peers.seconds("modhwt"));
        String small = "4,096 points, 12 levels, la20";
        Timing first = time("LSW spectrum, first call for a filter", small, jmh -> jmh.firstCall(WARMING_CALLS));
        faster(first, "wavethresh `ewspec`", peers.seconds("ewspec"));
        Timing cold = time("LSW spectrum, first call in a new JVM", small, jmh -> jmh.firstCall(0));
        faster(cold, "wavethresh `ewspec`", peers.seconds("ewspec"));
        Timing spectrum = time("LSW spectrum", large + ", Haar", jmh -> jmh.steady(LongSeries.class, "spectrum"));
        beside(spectrum, la8);
        beside(time("Change Points", "2^20 points", jmh -> jmh.steady(LongSeries.class, "changePoints")), spectrum);
        beside(
                time(
                        "Change Points, growing season",
                        "2^20 points",
                        jmh -> jmh.steady(LongSeries.class, "changePointsOfGrowth")),
                time(
                        "LSW spectrum, growing season",
                        large + ", Haar",
                        jmh -> jmh.steady(LongSeries.class, "spectrumOfGrowth")));
        String panel = "10,000 groups of 512 points, Haar";
        Timing variances = time("Wavelet variances", panel, jmh -> jmh.steady(ManyGroups.class, "variances"));
        Timing exact = time("Long memory, `exact`", panel, jmh -> jmh.steady(ManyGroups.class, "exactMemory"));
        beside(exact, variances);
        beside(
                time(
                        "Long memory, `robust`",
                        "10,000 groups of 512 points",
                        jmh -> jmh.steady(ManyGroups.class, "robustMemory")),
                exact);

        timeLeadAndLag();
        timeMaps(peers);

        String threads = runners.stream()
                .map(jmh -> jmh.threads() == 1 ? "1 thread" : jmh.threads() + " threads")
                .collect(Collectors.joining(" | "));
        return Report.table("work | compared with | " + threads, ratios) + "\n"
                + Report.table("work | size | " + threads, times);
    }

    private void timeLeadAndLag() throws RunnerException {
        String pair = "a pair of a million rows";
        Timing coherence =
                time("Hilbert coherence", pair + ", 10 levels", jmh -> jmh.steady(LinkedPairs.class, "coherence"));
        beside(time("Lead and Lag", pair, jmh -> jmh.steady(LinkedPairs.class, "onePair")), coherence);
        String panel = "100 linked columns of 5,000 rows";
        beside(time("Lead and Lag, all pairs", panel, jmh -> jmh.steady(LinkedPairs.class, "allPairs")), coherence);
    }

    private void timeMaps(Peers peers) throws RunnerException {
        Timing scalogram = time("Scalogram", "2^17 points, 100 periods", jmh -> jmh.steady(Maps.class, "scalogram"));
        faster(scalogram, "PyWavelets `cwt`", peers.seconds("cwt"));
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

    private void faster(Timing ours, String peer, double seconds) {
        String against = peer + ", " + (Double.isNaN(seconds) ? "not installed" : milliseconds(seconds));
        String cells =
                cells(i -> Double.isNaN(seconds) ? "" : Report.format("%.1f× faster", seconds / ours.seconds()[i]));
        ratios.add(ours.name() + " | " + against + " | " + cells);
    }

    private void beside(Timing ours, Timing yardstick) {
        String cells = cells(i ->
                Report.format("%.1f× the time", ours.seconds()[i] / yardstick.seconds()[i]));
        ratios.add(ours.name() + " | " + yardstick.name() + " | " + cells);
    }

    private String cells(IntFunction<String> cell) {
        return IntStream.range(0, runners.size()).mapToObj(cell).collect(Collectors.joining(" | "));
    }

    private static String milliseconds(double seconds) {
        return Report.format("%,.0f ms", 1000 * seconds);
    }
}
