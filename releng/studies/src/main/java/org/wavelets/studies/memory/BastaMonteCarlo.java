package org.wavelets.studies.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.simulate.FractionalProcess;

/**
 * The Monte Carlo of Bašta's Section 5.4, for all four methods on the same paths. Arguments: the paths per cell (500,
 * as in the paper) and the seed (1).
 */
public final class BastaMonteCarlo {
    private static final int LENGTH = 512;
    static final double[] MEMORIES = {0.1, 0.2, 0.3, 0.4, 0.45, 0.49};
    static final double[] RATIOS = {0.1, 0.5, 1, 1.5, 2, 2.5, 3, 5, 10};
    private static final List<MemoryMethod> METHODS =
            List.of(MemoryMethod.PERCIVAL_WALDEN, MemoryMethod.BASTA, MemoryMethod.BASTA_NONLINEAR, MemoryMethod.EXACT);

    private final List<Cell> cells = new ArrayList<>();

    private record Cell(double d, double ratio, Map<MemoryMethod, Tally> tallies) {}

    private BastaMonteCarlo(int pathCount, long seed) {
        double noise = Noise.GARMAN_KLASS.variance();
        for (double d : MEMORIES) {
            for (double ratio : RATIOS) {
                FractionalProcess process = FractionalProcess.of(LENGTH, d, ratio * noise, noise);
                double[][] paths = new double[pathCount][];
                int first = cells.size() * pathCount;
                Arrays.setAll(paths, path -> process.sample(seed, first + path).values());
                Map<MemoryMethod, Tally> tallies = new EnumMap<>(MemoryMethod.class);
                for (MemoryMethod method : METHODS) {
                    tallies.put(
                            method, Tally.of(MemoryEstimator.of(method, Wavelet.HAAR, Noise.GARMAN_KLASS), paths, d));
                }
                cells.add(new Cell(d, ratio, tallies));
            }
        }
    }

    public static void main(String[] args) {
        BastaMonteCarlo study = new BastaMonteCarlo(
                args.length > 0 ? Integer.parseInt(args[0]) : 500, args.length > 1 ? Long.parseLong(args[1]) : 1);
        study.printSummary();
        study.printGrid("Bias of A / B / exact", Tally::bias, "%.3f");
        study.printGrid("RMSE of A / B / exact", Tally::rmse, "%.3f");
    }

    private void printSummary() {
        Predicate<Cell> main = cell -> cell.ratio >= 0.5;
        Predicate<Cell> faint = main.negate();
        ToDoubleFunction<Tally> absoluteBias = tally -> Math.abs(tally.bias());
        Function<DoubleSummaryStatistics, String> mean = values -> Tally.decimal(values.getAverage());
        Function<DoubleSummaryStatistics, String> largest = values -> Tally.decimal(values.getMax());
        Function<DoubleSummaryStatistics, String> share = values -> Tally.percent(values.getAverage());
        Function<DoubleSummaryStatistics, String> range =
                values -> Tally.decimal(values.getMin()) + " to " + Tally.decimal(values.getMax());
        System.out.println("| cells | figure | A | B | non-linear (54) | exact |\n|---|---|---|---|---|---|");
        printRow("ratio ≥ 0.5 | mean absolute bias", main, absoluteBias, mean);
        printRow(" | largest absolute bias", main, absoluteBias, largest);
        printRow(" | mean RMSE", main, Tally::rmse, mean);
        printRow(" | coverage of 95% intervals", main, Tally::coverage, share);
        printRow(
                " | coverage, lowest and highest cell",
                main,
                Tally::coverage,
                values -> Tally.percent(values.getMin()) + " to " + Tally.percent(values.getMax()));
        printRow(" | fit rejected at 5%", main, Tally::rejected, share);
        printRow(" | no estimate", main, Tally::undefined, share);
        printRow("ratio ≥ 2 | largest absolute bias", cell -> cell.ratio >= 2, absoluteBias, largest);
        printRow("d ≥ 0.4, ratio ≤ 1.5 | bias", cell -> cell.d >= 0.4 && cell.ratio <= 1.5, Tally::bias, range);
        printRow("ratio 0.1 | largest absolute bias", faint, absoluteBias, largest);
        printRow(" | RMSE", faint, Tally::rmse, range);
        printRow(" | coverage of 95% intervals", faint, Tally::coverage, share);
        printRow(" | mean width of the interval", faint, Tally::width, mean);
        printRow(" | warned as weakly identified", faint, Tally::weak, share);
        printRow(" | no estimate", faint, Tally::undefined, share);
    }

    private void printRow(
            String label,
            Predicate<Cell> chosen,
            ToDoubleFunction<Tally> figure,
            Function<DoubleSummaryStatistics, String> summary) {
        System.out.println(METHODS.stream()
                .map(method -> summary.apply(cells.stream()
                        .filter(chosen)
                        .mapToDouble(cell -> figure.applyAsDouble(cell.tallies.get(method)))
                        .summaryStatistics()))
                .collect(Collectors.joining(" | ", "| " + label + " | ", " |")));
    }

    private void printGrid(String title, ToDoubleFunction<Tally> figure, String format) {
        System.out.println("\n" + title + ":\n");
        System.out.println(Arrays.stream(MEMORIES)
                .mapToObj(d -> "d = " + d)
                .collect(Collectors.joining(" | ", "| ratio | ", " |")));
        System.out.println("|---".repeat(MEMORIES.length + 1) + "|");
        for (double ratio : RATIOS) {
            System.out.println(cells.stream()
                    .filter(cell -> cell.ratio == ratio)
                    .map(cell -> METHODS.stream()
                            .filter(method -> method != MemoryMethod.BASTA_NONLINEAR)
                            .map(method ->
                                    String.format(Locale.ROOT, format, figure.applyAsDouble(cell.tallies.get(method))))
                            .collect(Collectors.joining(" / ")))
                    .collect(Collectors.joining(" | ", "| " + ratio + " | ", " |")));
        }
    }
}
