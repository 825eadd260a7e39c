package org.wavelets.engine;

import static org.wavelets.engine.harness.NodeKind.CHANGE_POINTS;
import static org.wavelets.engine.harness.NodeKind.COHERENCE_MAP;
import static org.wavelets.engine.harness.NodeKind.CORRELATION;
import static org.wavelets.engine.harness.NodeKind.DECOMPOSE;
import static org.wavelets.engine.harness.NodeKind.HAAR_FISZ;
import static org.wavelets.engine.harness.NodeKind.HILBERT_COHERENCE;
import static org.wavelets.engine.harness.NodeKind.LEAD_LAG;
import static org.wavelets.engine.harness.NodeKind.LOG_VOLATILITY;
import static org.wavelets.engine.harness.NodeKind.LONG_MEMORY;
import static org.wavelets.engine.harness.NodeKind.LSW_SPECTRUM;
import static org.wavelets.engine.harness.NodeKind.MONITOR;
import static org.wavelets.engine.harness.NodeKind.PERIODOGRAM;
import static org.wavelets.engine.harness.NodeKind.SCALOGRAM;
import static org.wavelets.engine.harness.NodeKind.SIMULATE;
import static org.wavelets.engine.harness.NodeKind.VARIANCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.engine.harness.CommandLine;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/** A node, its input file (null for none) and the settings that differ from its defaults. */
record Scenario(NodeKind kind, Path input, Map<String, Object> settings) {

    /** Each node with its defaults, on an example file. */
    static List<Scenario> defaults() {
        return Stream.of(NodeKind.values())
                .map(kind -> new Scenario(kind, exampleFile(kind), Map.of()))
                .toList();
    }

    /** Scenarios that together change every setting of every node, but for the plot's switch. */
    static List<Scenario> changed() throws IOException {
        Path panel = Panel.write();
        return Stream.concat(
                        ownSettings(panel).stream(),
                        Stream.of(NodeKind.values())
                                .filter(kind -> kind != SIMULATE)
                                .map(kind -> inputSettings(kind, panel)))
                .toList();
    }

    /** Changes the shared input settings that the other scenarios leave alone. */
    private static Scenario inputSettings(NodeKind kind, Path panel) {
        Scenario all = new Scenario(kind, panel, Map.of())
                .with("time", "month", "time-parts", List.of("hour"), "date-order", "day-first", "repeats", "last")
                .with("group", List.of("site"), "reference-group", "east", "sampling-rate", "250", "missing", "-200")
                .with("column", List.of("y", "top"), "close", "y", "season", "12")
                .with("plot-group", "north", "plot-series", "top");
        Declaration declaration = Catalog.get(kind.command());
        all.settings().keySet().removeIf(key -> declaration.option(key).isEmpty());
        return all;
    }

    private static List<Scenario> ownSettings(Path panel) throws IOException {
        Path spectrum = Files.writeString(Files.createTempFile("spectrum", ".csv"), "a,b\n1,0\n0.5,4\n");
        return List.of(
                series(PERIODOGRAM, panel).transform().with("biased", true),
                series(DECOMPOSE, panel).transform().with("mode", "coefficients"),
                series(VARIANCE, panel).transform().perLevel(),
                series(HAAR_FISZ, panel).paper().with("square", true, "boundary", "periodic"),
                series(HAAR_FISZ, panel).with("mode", "transform", "square", true, "splits", 3),
                series(LSW_SPECTRUM, panel).transform().paper().with("lags", "1,5"),
                series(LSW_SPECTRUM, panel).with("intervals", true, "confidence", 0.8, "replicates", 20, "seed", 7L),
                series(PERIODOGRAM, panel).with("causal", true),
                series(DECOMPOSE, panel).with("causal", true),
                series(VARIANCE, panel).with("running", true, "causal", true),
                pair(CORRELATION, panel).with("max-lag", 5),
                pair(CORRELATION, panel).with("causal", true),
                pair(HILBERT_COHERENCE, panel).with("wavelet", "qshift6", "causal", true),
                pair(HILBERT_COHERENCE, panel).with("wavelet", "k3l3", "first-stage", "d6", "running-spectra", true),
                series(LEAD_LAG, panel)
                        .with("reference", "x", "max-lag", 5, "min-period", 3.0, "max-period", 40.0, "confidence", 0.8),
                series(SCALOGRAM, panel)
                        .map()
                        .with("background", "white", "band-min-period", 4.0, "band-max-period", 12.0)
                        .with("shading", "relative"),
                series(COHERENCE_MAP, panel).map().with("reference", "x"),
                grouped(LEAD_LAG, panel).with("all-pairs", true),
                series(LONG_MEMORY, panel)
                        .with("method", "basta", "noise-variance", "given", "given-noise-variance", 1e-6)
                        .with("wavelet", "d4", "min-level", 1, "max-level", 4)
                        .with("confidence", 0.8, "running", true, "window", 128),
                series(LONG_MEMORY, panel).with("running", true, "window", 64, "causal", true),
                series(CHANGE_POINTS, panel)
                        .with("kind", List.of("level", "variance"), "sensitivity", 1.5, "min-segment", 12),
                series(MONITOR, panel)
                        .with("false-alarm-rows", 500, "baseline", 100, "since", "1995-06-01", "last", 200),
                grouped(LOG_VOLATILITY, panel)
                        .with("method", "garman-klass", "open", "first", "high", "top", "low", "bottom", "close", "y"),
                new Scenario(SIMULATE, spectrum, Map.of())
                        .with("spectrum-column", List.of("b", "a"), "wavelet", "d4")
                        .with("length", 100, "paths", 2, "seed", 7L),
                new Scenario(SIMULATE, null, Map.of())
                        .with("process", "fractional", "d", 0.2, "innovation-variance", 2.0, "noise-variance", 0.5)
                        .with("ar", "0.5,-0.2", "ma", "0.3"),
                new Scenario(SIMULATE, null, Map.of()).with("process", "fgn", "hurst", 0.7),
                new Scenario(SIMULATE, null, Map.of())
                        .with("process", "delayed-pair", "delay", 3, "gain", 2.0, "signal-to-noise", 3.0)
                        .with("persistence", 0.5, "noise-persistence", 0.2));
    }

    /** Adds the node behind KNIME's CSV Reader, and leaves its settings at their defaults. */
    Node addTo(Workflow workflow) throws Exception {
        if (input == null) {
            return workflow.add(kind.factory());
        }
        Node reader = StockNodes.csvReader(workflow, input);
        return workflow.add(kind.factory(), reader);
    }

    CommandLine command() {
        return new CommandLine(kind, input, settings);
    }

    @Override
    public String toString() {
        return kind.title() + " " + settings;
    }

    private static Path exampleFile(NodeKind kind) {
        return switch (kind) {
            case SIMULATE -> null;
            case LOG_VOLATILITY -> Project.file("examples/data/simulated-prices.csv");
            case SCALOGRAM -> Project.file("examples/data/sunspots.csv");
            case LEAD_LAG, COHERENCE_MAP, HILBERT_COHERENCE, CORRELATION -> Project.file("examples/data/us-macro.csv");
            case DECOMPOSE, VARIANCE -> Project.file("examples/data/co2.csv");
            default -> Project.file("examples/data/nile.csv");
        };
    }

    private static Scenario grouped(NodeKind kind, Path panel) {
        return new Scenario(kind, panel, Map.of())
                .with("time", "month", "date-order", "day-first", "group", List.of("site"))
                .with("sampling-interval", "1 month");
    }

    private static Scenario series(NodeKind kind, Path panel) {
        return grouped(kind, panel).with("column", List.of("y", "top"), "prepare", "log-return", "gaps", "skip");
    }

    private static Scenario pair(NodeKind kind, Path panel) {
        return series(kind, panel)
                .transform()
                .perLevel()
                .with("reference", "x", "kernel", "rectangular", "truncation", 4);
    }

    private Scenario transform() {
        return with("wavelet", "d4", "levels", 3, "boundary", "periodic");
    }

    private Scenario perLevel() {
        return with("biased", true, "confidence", 0.8, "running", true, "window", 24, "grow-window", true);
    }

    private Scenario map() {
        return with("min-period", 3.0, "max-period", 24.0, "voices", 3, "trend", "remove")
                .with("cells", true, "confidence", 0.8, "pointwise", true);
    }

    private Scenario paper() {
        return with("method", "paper", "threshold", "hard", "constant", 0.7, "translation-invariant", true);
    }

    private Scenario with(Object... keysAndValues) {
        Map<String, Object> more = new LinkedHashMap<>(settings);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            more.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return new Scenario(kind, input, more);
    }
}
