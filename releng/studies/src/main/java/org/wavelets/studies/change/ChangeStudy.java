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
    private static final int PATHS = 300;

    /** The paths of a null at each of the battery's lengths, for its own kinds and for the others. */
    private static final int[] BATTERY_PATHS = {1000, 500, 300, 100};

    private static final int[] OTHER_PATHS = {300, 200, 60, 10};

    private static final int LONGEST_FULL = 1024;
    private static final int LONG_PATHS = 30;

    /** wbsts is slow, and gets only the first paths. */
    private static final int MODEL_PEER_PATHS = 50;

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
                    IntStream.range(0, setup.name().length() == 1 ? MODEL_PEER_PATHS : paths(setup))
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
                share whose 95% interval holds the true row; *width* is the interval's median number of rows. A row has
                300 paths, or 30 above 1,024 rows, so a rate near 95% has a standard error of 1.3 points. PELT is
                `cpt.meanvar` of R's changepoint 2.3, with its default penalty and segments of at least 5 rows; it
                assumes independent noise about a flat level.
                """);
        setups("One change, or one burst", Setups.single());
        setups(
                "Short series",
                Stream.concat(Setups.business().stream(), Setups.awkward().stream())
                        .toList());
        setups("Several changes", Setups.several());
        models();
        page.paragraph("""
                ## False alarms

                The share of series without a change that get one. PELT has 300 paths of 200 rows. The last row of a
                table pools each column. The battery's kinds have 1,000, 500, 300 and 100 paths at the four lengths:
                """);
        nulls(Unchanging.battery(), BATTERY_PATHS);
        page.paragraph("Smooth trends and other kinds have 300, 200, 60 and 10 paths, so their last cells are rough:");
        nulls(Unchanging.others(), OTHER_PATHS);
        page.save(Path.of("docs/studies/change-points.md"));
    }

    private void setups(String title, List<Setup> setups) throws IOException {
        page.paragraph("## " + title);
        page.header("series", "rows", "exact", "too many", "kind", "interval", "width", "PELT exact");
        for (Setup setup : setups) {
            Score score = own(setup, paths(setup));
            page.row(
                    setup.name(),
                    setup.length(),
                    percent(score.exact()),
                    percent(score.extra()),
                    percent(score.named()),
                    percent(score.covered()),
                    score.width(),
                    percent(peer("changepoint", setup).exact()));
        }
    }

    private void models() throws IOException {
        page.paragraph("""
                ## Korkas and Fryzlewicz's models

                Piecewise ARMA series of 1,024 rows, after Korkas and Fryzlewicz (2017, doi:10.5705/ss.202015.0262).
                Their coefficients are in `Setups`. Those of A, B and F agree with the examples in their package wbsts,
                where A's second change is at row 754 instead of 768; the others are not checked against the paper. The
                peer is `wbs.lsw` of wbsts 2.1 with its defaults. The rates are those of the first 50 paths for both,
                and the last three columns are those of 300.
                """);
        page.header(
                "model",
                "changes",
                "exact",
                "wbsts exact",
                "right number",
                "wbsts right number",
                "exact of 300",
                "interval",
                "width");
        for (Setup setup : Setups.korkasFryzlewicz()) {
            Score score = own(setup, MODEL_PEER_PATHS);
            Score all = own(setup, PATHS);
            Score peer = peer("wbsts", setup);
            page.row(
                    setup.name(),
                    setup.truths().size(),
                    percent(score.exact()),
                    percent(peer.exact()),
                    percent(score.counted()),
                    percent(peer.counted()),
                    percent(all.exact()),
                    percent(all.covered()),
                    all.width());
        }
    }

    private void nulls(List<Battery.Kind> kinds, int[] paths) throws IOException {
        page.header("series", "60 rows", "200 rows", "1,000 rows", "10,000 rows", "PELT, 200 rows");
        double[] pooled = new double[paths.length + 1];
        for (Battery.Kind kind : kinds) {
            double[] rates = new double[pooled.length];
            for (int i = 0; i < paths.length; i++) {
                rates[i] = own(Setup.of(kind.name(), Battery.LENGTHS.get(i), kind.generator()), paths[i])
                        .extra();
            }
            rates[paths.length] = peer("changepoint", Setup.of(kind.name(), PEER_NULL_LENGTH, kind.generator()))
                    .extra();
            Arrays.setAll(pooled, i -> pooled[i] + rates[i] / kinds.size());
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
