package org.wavelets.studies.change;

import static org.wavelets.studies.StudyPage.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.core.change.ChangePoints;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/**
 * Writes docs/studies/change-points.md. {@code export FOLDER} writes the paths for peers/change-points.R instead, and
 * {@code FOLDER} alone adds what that script found there.
 */
public final class ChangeStudy {
    private static final long SEED = 20_170_287;
    private static final int PATHS = 100;

    /** The paths of a null at each of the battery's lengths. */
    private static final int[] NULL_PATHS = {60, 40, 15, 2};

    private static final int LONGEST_FULL = 1024;
    private static final int LONG_PATHS = 10;
    private static final int FEW_PATHS = 50;
    private static final int PEER_NULL_LENGTH = 200;

    private final StudyPage page = new StudyPage();
    private final Path peers;

    private ChangeStudy(Path peers) {
        this.peers = peers;
    }

    public static void main(String[] args) throws IOException {
        ChangeStudy study = new ChangeStudy(args.length == 0 ? null : Path.of(args[args.length - 1]));
        if (args.length == 2 && "export".equals(args[0])) {
            study.export();
        } else {
            study.write();
        }
    }

    private void export() throws IOException {
        Files.createDirectories(peers);
        List<Setup> nulls = Unchanging.kinds().stream()
                .map(kind -> Setup.of(kind.name(), PEER_NULL_LENGTH, kind.generator()))
                .toList();
        for (Setup setup : Stream.of(
                        Setups.single(),
                        Setups.business(),
                        Setups.awkward(),
                        Setups.several(),
                        Setups.korkasFryzlewicz(),
                        nulls)
                .flatMap(List::stream)
                .toList()) {
            Files.write(
                    file("paths", setup),
                    IntStream.range(0, paths(setup))
                            .mapToObj(path -> Arrays.stream(setup.draw(SEED, path))
                                    .mapToObj(Double::toString)
                                    .collect(Collectors.joining(",")))
                            .toList());
        }
    }

    private Path file(String prefix, Setup setup) {
        String name = setup.name().length() == 1
                ? "model-" + setup.name()
                : Integer.toHexString(setup.name().hashCode());
        return peers.resolve(prefix + "-" + name + "-" + setup.length() + ".csv");
    }

    private static int paths(Setup setup) {
        if (setup.name().length() == 1 || setup.length() < LONGEST_FULL) {
            return FEW_PATHS;
        }
        return setup.length() > LONGEST_FULL ? LONG_PATHS : PATHS;
    }

    private void write() throws IOException {
        page.paragraph("""
                # Study of Change Points

                ```sh
                releng/study change.ChangeStudy export paths
                Rscript releng/studies/peers/change-points.R paths
                releng/study change.ChangeStudy paths
                ```

                The last command writes this page. All runs have default settings and no time column, so seasons are
                found without a hint. The noise has a standard deviation of 1. The penalties were set on other seeds,
                but with most of these kinds of series in view.

                A path is *exact* if it gets as many changes as it has, each within 5% of the length of the true row.
                Among paths with the right number, *kind* is the share of changes named rightly, and *interval* the
                share whose interval holds the true row. A row has 100 paths at 1,024 rows, 50 below and 10 above, so a
                rate near 90% has a standard error of 3, 4 or 9 points. PELT is `cpt.meanvar` of R's changepoint 2.3,
                with its default penalty and segments of at least 5 rows; it assumes independent noise about a flat
                level.
                """);
        setups("One change, or one burst", Setups.single());
        setups(
                "Short series",
                Stream.concat(Setups.business().stream(), Setups.awkward().stream())
                        .toList());
        setups("Several changes", Setups.several());
        models();
        nulls();
        page.save(Path.of("docs/studies/change-points.md"));
    }

    private void setups(String title, List<Setup> setups) throws IOException {
        page.paragraph("## " + title);
        page.header("series", "rows", "exact", "too many", "kind", "interval", "PELT exact");
        for (Setup setup : setups) {
            Score score = own(setup, paths(setup));
            page.row(
                    setup.name(),
                    setup.length(),
                    percent(score.exact()),
                    percent(score.extra()),
                    percent(score.named()),
                    percent(score.covered()),
                    percent(peer("changepoint", setup).exact()));
        }
    }

    private void models() throws IOException {
        page.paragraph("""
                ## Korkas and Fryzlewicz's models

                Piecewise ARMA series of 1,024 rows, after Korkas and Fryzlewicz (2017, doi:10.5705/ss.202015.0262).
                Their coefficients are in `Setups`. The peer is `wbs.lsw` of their package wbsts 2.1 with its defaults,
                on the same 50 paths.
                """);
        page.header("model", "changes", "exact", "wbsts exact", "right number", "wbsts right number", "interval");
        for (Setup setup : Setups.korkasFryzlewicz()) {
            Score score = own(setup, FEW_PATHS);
            Score peer = peer("wbsts", setup);
            page.row(
                    setup.name(),
                    setup.truths().size(),
                    percent(score.exact()),
                    percent(peer.exact()),
                    percent(score.counted()),
                    percent(peer.counted()),
                    percent(score.covered()));
        }
    }

    private void nulls() throws IOException {
        page.paragraph("""
                ## False alarms

                The share of series without a change that get one, from 60, 40, 15 and 2 paths at the four lengths.
                PELT has 50 paths of 200 rows. A single cell is rough; the last row pools each column.
                """);
        page.header("series", "60 rows", "200 rows", "1,000 rows", "10,000 rows", "PELT, 200 rows");
        double[] pooled = new double[NULL_PATHS.length + 1];
        for (Battery.Kind kind : Unchanging.kinds()) {
            double[] rates = new double[pooled.length];
            for (int i = 0; i < NULL_PATHS.length; i++) {
                rates[i] = own(Setup.of(kind.name(), Battery.LENGTHS.get(i), kind.generator()), NULL_PATHS[i])
                        .extra();
            }
            rates[NULL_PATHS.length] = peer("changepoint", Setup.of(kind.name(), PEER_NULL_LENGTH, kind.generator()))
                    .extra();
            Arrays.setAll(pooled, i -> pooled[i] + rates[i] / Unchanging.kinds().size());
            rateRow(kind.name(), rates);
        }
        rateRow("all", pooled);
    }

    private void rateRow(String name, double[] rates) {
        List<String> cells = new ArrayList<>(List.of(name));
        Arrays.stream(rates).forEach(rate -> cells.add(percent(rate)));
        page.row(cells.toArray());
    }

    private static Score own(Setup setup, int paths) {
        Score score = new Score(setup);
        for (int path = 0; path < paths; path++) {
            score.add(ChangePoints.defaults().find(setup.draw(SEED, path)).changes());
        }
        return score;
    }

    /** Without the peer's results the score has no paths, and its rates are NaN. */
    private Score peer(String name, Setup setup) throws IOException {
        Score score = new Score(setup);
        if (peers != null && Files.exists(file(name, setup))) {
            for (String line : Files.readAllLines(file(name, setup))) {
                score.addRows(Arrays.stream(line.split(","))
                        .filter(row -> !row.isEmpty())
                        .mapToInt(Integer::parseInt)
                        .toArray());
            }
        }
        return score;
    }
}
