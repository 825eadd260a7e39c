package org.wavelets.studies.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.studies.StudyPage;

/**
 * The Monte Carlo of Bašta's Section 5.4, for all four methods on the same paths.
 */
final class BastaMonteCarlo {
    private static final int LENGTH = 512;
    static final double[] MEMORIES = {0.1, 0.2, 0.3, 0.4, 0.45, 0.49};
    static final double[] RATIOS = {0.1, 0.5, 1, 1.5, 2, 2.5, 3, 5, 10};
    private static final List<MemoryMethod> METHODS =
            List.of(MemoryMethod.PERCIVAL_WALDEN, MemoryMethod.BASTA, MemoryMethod.BASTA_NONLINEAR, MemoryMethod.EXACT);

    private final StudyPage page;
    private final List<Cell> cells = new ArrayList<>();

    private record Cell(double d, double ratio, Map<MemoryMethod, Tally> tallies) {}

    private BastaMonteCarlo(StudyPage page, int pathCount, long seed) {
        this.page = page;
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

    static void addTo(StudyPage page, int pathCount, long seed) {
        page.paragraph("""
                ## Bašta's Monte Carlo

                The paper's design: 512 points, Haar, noise of known variance 0.26, and %d paths in each of 54 cells of
                d and of the ratio σ_E²/σ_Z². A is `percival-walden` and B is `basta`. They and the non-linear fit use
                levels 2 to 9, and `exact` levels 1 to 8. All four see the same paths.

                At a ratio of 0.1 the data barely identify d. `exact` then ranges over −1 to 1.45, and its interval
                shows this. The non-linear fit suffers from the first-order noise term of the paper's (54).
                """.formatted(pathCount));
        BastaMonteCarlo study = new BastaMonteCarlo(page, pathCount, seed);
        study.printSummary();
        study.printGrid("Bias of A / B / exact", Tally::bias);
        study.printGrid("RMSE of A / B / exact", Tally::rmse);
    }

    private void printSummary() {
        Predicate<Cell> main = cell -> cell.ratio >= 0.5;
        Predicate<Cell> faint = main.negate();
        ToDoubleFunction<Tally> absoluteBias = tally -> Math.abs(tally.bias());
        Function<DoubleSummaryStatistics, String> mean = values -> Tally.decimal(values.getAverage());
        Function<DoubleSummaryStatistics, String> largest = values -> Tally.decimal(values.getMax());
        Function<DoubleSummaryStatistics, String> share = values -> StudyPage.percent(values.getAverage());
        Function<DoubleSummaryStatistics, String> range =
                values -> Tally.decimal(values.getMin()) + " to " + Tally.decimal(values.getMax());
        page.header("cells", "figure", "A", "B", "non-linear (54)", "exact");
        printRow("ratio ≥ 0.5 | mean absolute bias", main, absoluteBias, mean);
        printRow(" | largest absolute bias", main, absoluteBias, largest);
        printRow(" | mean RMSE", main, Tally::rmse, mean);
        printRow(" | coverage of 95% intervals", main, Tally::coverage, share);
        printRow(
                " | coverage, lowest and highest cell",
                main,
                Tally::coverage,
                values -> StudyPage.percent(values.getMin()) + " to " + StudyPage.percent(values.getMax()));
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
        page.row(
                label,
                METHODS.stream()
                        .map(method -> summary.apply(cells.stream()
                                .filter(chosen)
                                .mapToDouble(cell -> figure.applyAsDouble(cell.tallies.get(method)))
                                .summaryStatistics()))
                        .collect(Collectors.joining(" | ")));
    }

    /** The titles of a table with a row for each ratio and a column for each d. */
    static String[] gridTitles() {
        return Stream.concat(Stream.of("ratio"), Arrays.stream(MEMORIES).mapToObj(d -> "d = " + d))
                .toArray(String[]::new);
    }

    private void printGrid(String title, ToDoubleFunction<Tally> figure) {
        page.paragraph(title + ":");
        page.header(gridTitles());
        for (double ratio : RATIOS) {
            page.row(
                    ratio,
                    cells.stream()
                            .filter(cell -> cell.ratio == ratio)
                            .map(cell -> METHODS.stream()
                                    .filter(method -> method != MemoryMethod.BASTA_NONLINEAR)
                                    .map(method -> StudyPage.number(figure.applyAsDouble(cell.tallies.get(method)), 3))
                                    .collect(Collectors.joining(" / ")))
                            .collect(Collectors.joining(" | ")));
        }
    }
}
