package org.wavelets.studies.lsw;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.wavelets.core.work.Workers;
import org.wavelets.studies.StudyPage;

/**
 * What each part of the default estimator buys. The product has no switches for them, so each is cut out of a copy of
 * its source file, and a new JVM measures the copy.
 */
public final class Parts {
    private static final Path SOURCES = Path.of("org.wavelets.core/src/main/java/org/wavelets/core/lsw");
    private static final Path COPIES = Path.of("releng", "studies", "target", "lsw-parts");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String MEASURE = "measure";

    /** A part is cut out by replacing a regular expression's matches in one file. */
    private record Part(String name, String file, String pattern, String replacement) {}

    private static final List<Part> PARTS = List.of(
            new Part("the level-by-level account", "fit/SpectrumFit", "-logOdds", "-99"),
            new Part("the autoregression", "fit/SpectrumFit", "-logOdds", "99"),
            new Part("its second fit of each lag", "local/LocalAutoregression", "order > 1", "order < 0"),
            new Part("the bounds on its variance", "local/LocalAutoregression", "bound / gain", "1e99 * $0"),
            new Part("its errors as a band", "fit/SpectrumFit", "AutoregressiveFit.advantage", "0 * $0"),
            new Part("its errors' tails in the bands", "fit/SpectrumFit", "bands.addDispersion.*", ""),
            new Part("the slopes' measured precision", "local/LocalCorrelation", "Curves.divide.*", ""),
            new Part("the pilot", "fit/Bands", "PILOT_SWEEPS = \\d+", "PILOT_SWEEPS = 0"),
            new Part("the first two sweeps", "fit/LevelwiseFit", "512, 2048, ", ""),
            new Part("the neighbouring bands", "fit/LevelView", "band != index", "band < 0"),
            new Part("Haar's narrow band", "fit/NotchBand", "wavelet == Wavelet.HAAR", "false"),
            new Part("the coefficients' correlation", "noise/LevelPeriodogram", "white, correlated", "white, 0"),
            new Part("its limit for a steady tone", "noise/Dispersion", "2 \\* block \\* typical", "correlated"),
            new Part("a tone's variance", "fit/LevelwiseFit", "lack > 0", "false"),
            new Part("shared jumps", "smooth/JumpChain", "FOLLOWING \\*", "0 *"),
            new Part("steps", "smooth/PowerModels", "\\w+\\.addSteps.*", ""),
            new Part("smooth roots", "smooth/PowerModels", "\\w+\\.addSpline\\(Scale.ROOT.*", ""),
            new Part("smooth logarithms", "smooth/PowerModels", "\\w+\\.addSpline.*LOG.*SMOOTH.*", ""),
            new Part("rough logarithms", "smooth/PowerModels", "\\w+\\.addSpline.*ROUGH.*", ""),
            new Part("a correlation's line", "smooth/GaussianCells", "models.add\\(1, .*", ""),
            new Part("sine waves", "smooth/PowerModels", "\\w+\\.addWave.*", ""),
            new Part("the root of the evidence", "smooth/CurveAverage", "candidates, TRUST", "candidates, 1"));

    private Parts() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Yardstick.Case> cases = Yardstick.cases();
        if (List.of(args).contains(MEASURE)) {
            cases.forEach(kind -> System.out.println(kind.meanError()));
            return;
        }
        StudyPage page = new StudyPage();
        page.paragraph("# Study: what each part of the LSW spectrum buys");
        page.paragraph("""
                `releng/study lsw.Parts` writes this page. It cuts each part of [the method](../methods/lsw.md) out of
                a copy of the source, and divides the copy's mean squared error by the default's on the same paths.
                A column is the geometric mean over the other studies' cases, on 24 new paths each, or 100 for the
                smoother. *Local* is the logarithm of the local variance, for that study's profiles at 512 rows and for
                heavy tails and two cycles, and one autocorrelation.
                """);
        List<String> header = new ArrayList<>(List.of("without"));
        header.addAll(Yardstick.GROUPS);
        header.add("worst case");
        page.header(header.toArray(String[]::new));
        double[] usual = cases.stream().mapToDouble(Yardstick.Case::meanError).toArray();
        for (Part part : PARTS) {
            double[] errors = errorsWithout(part);
            page.row(row(
                    part,
                    cases,
                    IntStream.range(0, usual.length)
                            .mapToDouble(i -> errors[i] / usual[i])
                            .toArray()));
        }
        Paths.save(page, "lsw-parts", args);
    }

    private static Object[] row(Part part, List<Yardstick.Case> cases, double[] ratios) {
        List<String> row = new ArrayList<>(List.of(part.name()));
        for (int group = 0; group < Yardstick.GROUPS.size(); group++) {
            int wanted = group;
            double[] logs = IntStream.range(0, ratios.length)
                    .filter(i -> cases.get(i).group() == wanted)
                    .mapToDouble(i -> Math.log(ratios[i]))
                    .toArray();
            row.add(StudyPage.number(Math.exp(Paths.mean(logs)), 2));
        }
        int worst = IntStream.range(0, ratios.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> ratios[i]))
                .orElseThrow();
        row.add(StudyPage.number(ratios[worst], 2) + ": " + cases.get(worst).name());
        return row.toArray();
    }

    private static double[] errorsWithout(Part part) throws IOException, InterruptedException {
        Path original = SOURCES.resolve(part.file() + ".java");
        String source = Files.readString(original);
        String cut = source.replaceAll(part.pattern(), part.replacement());
        if (cut.equals(source)) {
            throw new IOException(original + " does not hold " + part.pattern() + ".");
        }
        Path folder = Files.createTempDirectory(Files.createDirectories(COPIES), "part");
        Path copy = Files.writeString(folder.resolve(original.getFileName()), cut);
        String[] options = {"-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", folder.toString(), copy.toString()};
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            throw new IOException("The copy without " + part.name() + " does not compile.");
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-D" + Workers.THREADS_PROPERTY + "=" + Workers.parallelism(),
                        "-cp",
                        folder + File.pathSeparator + CLASS_PATH,
                        Parts.class.getName(),
                        MEASURE)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("The copy without " + part.name() + " failed.");
        }
        return output.lines().mapToDouble(Double::parseDouble).toArray();
    }
}
