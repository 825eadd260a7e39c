package org.wavelets.studies.continuous;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.wavelets.studies.StudyPage;

/** Writes the study of {@code scalogram} or of {@code coherence-map}, whichever the argument names. */
public final class MapStudy {
    private static final long SEED = 2024;
    private static final List<Integer> LENGTHS = List.of(60, 200, 1000);
    private static final List<Integer> CLASSIC_LENGTH = List.of(512);
    private static final List<Integer> LONG = List.of(10_000);

    private static final MapTrials MANY = new MapTrials(SEED, 1000);
    private static final MapTrials USUAL = new MapTrials(SEED, 200);
    private static final MapTrials FEWER = new MapTrials(SEED, 100);
    private static final MapTrials FEWEST = new MapTrials(SEED, 40);

    private final StudyPage page = new StudyPage();

    private MapStudy() {}

    public static void main(String[] args) throws IOException {
        MapStudy study = new MapStudy();
        switch (args.length == 1 ? args[0] : "") {
            case "scalogram" -> study.scalogram();
            case "coherence-map" -> study.coherenceMap();
            default -> throw new IllegalArgumentException("Give scalogram or coherence-map.");
        }
        study.page.save(Path.of("docs/studies", args[0] + ".md"));
    }

    private void scalogram() {
        page.paragraph("""
                # Study: Scalogram

                Written by `releng/study continuous.MapStudy scalogram`. The node has its defaults, and every figure
                is a percentage of seeded paths. A rate of 5% has a standard error of 0.7 in 1,000 paths, and of 1.5
                in 200. The values' agreement with Torrence and Compo's program is in [the
                method](../methods/continuous.md).

                ## Series without a cycle

                Paths with any patch / with any significant period. 1,000 paths:
                """);
        new MapNulls(MANY, page).scalograms(MapTrials.kinds("white noise", "AR(1), 0.5", "AR(1), 0.9"), CLASSIC_LENGTH);
        page.paragraph("200 paths:");
        new MapNulls(USUAL, page).scalograms(MapNulls.kinds(), LENGTHS);
        page.paragraph("A moving sum has humps in its spectrum, and the node warns of it. Without that warning:");
        new MapNulls(USUAL, page).unwarnedSums(LENGTHS);
        page.paragraph("40 paths:");
        new MapNulls(FEWEST, page)
                .scalograms(MapTrials.kinds("white noise", "random walk", "t3", "GARCH", "5% gaps"), LONG);
        page.paragraph("""
                ## Six cycles of amplitude 1.3 in 600 rows

                Paths, of 200, with a patch that overlaps the cycles and has its peak within a fifth of their period.
                The AR(1) has three to four times the power of white noise at these periods, and steps add slow power.
                """);
        new PassingCycles(USUAL, page).byNoise();
        page.paragraph("""
                Two rules on single cells, in white noise whose variance they are told. The first is the test of the
                usual tools. The second has its limit set by simulation.
                """);
        new PassingCycles(USUAL, page).rules();
        page.paragraph("""
                ## A steady sine of 5 to 25 rows

                Paths, of 100, with a patch at its period / with a patch at another, in 600 rows.
                """);
        new PassingCycles(FEWER, page).steady();
    }

    private void coherenceMap() {
        page.paragraph("""
                # Study: Coherence Map

                Written by `releng/study continuous.MapStudy coherence-map`. The node has its defaults, and every
                figure is a percentage of seeded paths. A rate of 5% has a standard error of 0.7 in 1,000 paths, and
                of 2.2 in 100. The values' agreement with biwavelet is in [the method](../methods/continuous.md).

                ## Unrelated pairs

                Pairs with any patch / with any significant period. Two series with the same season are coherent at its
                period, and the node warns of it. 1,000 pairs:
                """);
        new MapNulls(MANY, page).coherenceMaps(MapTrials.kinds("white noise", "AR(1), 0.9"), CLASSIC_LENGTH);
        page.paragraph("100 pairs:");
        new MapNulls(FEWER, page).coherenceMaps(MapNulls.kinds(), LENGTHS);
        new MapNulls(FEWER, page).mixedPairs(LENGTHS);
        page.paragraph("40 pairs:");
        new MapNulls(FEWEST, page).coherenceMaps(MapTrials.kinds("white noise", "t3"), LONG);
        page.paragraph("""
                ## A link in the second half of 512 rows

                From the middle on, the series is the delayed reference plus noise of the same kind, of the given size
                beside the reference. Each cell gives four shares of 100 pairs:

                - found: a patch lies in that half;
                - right: one has the true sign, and a delay within a row of the true one;
                - wrong: some patch has the other sign, or a delay that is off by more and whose interval misses;
                - start: the first patch of that half starts within 50 rows of the middle.
                """);
        new PassingLinks(FEWER, page).halves();
        page.paragraph("""
                ## Links that change, and narrow ones

                A link that changes at the middle is right only if each half has its own right patch. The others are
                shared in the second half, under unit noise in both series. A sine or a season has no right delay to
                give.
                """);
        new PassingLinks(FEWER, page).traps();
    }
}
