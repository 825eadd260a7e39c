package org.wavelets.studies.continuous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.wavelets.core.continuous.noise.Centred;
import org.wavelets.core.continuous.noise.Flattened;
import org.wavelets.core.continuous.noise.RedNoise;
import org.wavelets.core.continuous.noise.Surprises;
import org.wavelets.core.continuous.patch.Clearance;
import org.wavelets.core.continuous.patch.CoherenceEvidence;
import org.wavelets.core.continuous.patch.EvidenceGrid;
import org.wavelets.core.continuous.patch.PowerEvidence;
import org.wavelets.core.continuous.patch.Region;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** Fits the constants of {@code NullLaw} to the regions of white noise. The argument is the number of paths. */
public final class NullLaws {
    private static final int LENGTH = 20_000;
    private static final double LONGEST_PERIOD = 128;
    private static final long SEED = 7;

    /** The fit runs from this many regions in a unit of area, which suits 60 rows, down to a few in all. */
    private static final double HIGHEST_RATE = 0.02;

    private static final int FEWEST_REGIONS = 10;

    private NullLaws() {}

    public static void main(String[] args) {
        int paths = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        Clearance clearance = new Clearance(new double[LENGTH]);
        fit("Power", paths, battery -> {
            Flattened white = Flattened.by(new Centred(battery.noise(), 1, 0), RedNoise.ofLagOne(1, 0));
            return PowerEvidence.of(white, clearance, 2, LONGEST_PERIOD);
        });
        fit(
                "Coherence",
                paths,
                battery -> CoherenceEvidence.of(
                        new Surprises(battery.noise(), 0),
                        new Surprises(battery.noise(), 0),
                        clearance,
                        2,
                        LONGEST_PERIOD));
    }

    private static void fit(String name, int paths, Function<Battery, EvidenceGrid> draw) {
        DoubleStream.Builder all = DoubleStream.builder();
        double area = 0;
        for (int path = 0; path < paths; path++) {
            EvidenceGrid grid = draw.apply(Battery.of(SEED, path, LENGTH));
            area += grid.area();
            Region.of(grid).pieces().forEach(region -> all.add(region.mass()));
        }
        double[] masses = all.build().sorted().toArray();
        List<double[]> terms = new ArrayList<>();
        DoubleStream.Builder logRates = DoubleStream.builder();
        for (double rank = Math.min(masses.length, HIGHEST_RATE * area); rank >= FEWEST_REGIONS; rank /= 2) {
            double mass = masses[masses.length - (int) rank];
            terms.add(new double[] {-Math.sqrt(mass), -mass});
            logRates.add(Math.log((int) rank / area));
        }
        double[] observed = logRates.build().toArray();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(observed, terms.toArray(double[][]::new));
        double[] law = regression.estimateRegressionParameters();
        StudyPage page = new StudyPage();
        page.paragraph("%s: a = %s, b = %s, c = %s"
                .formatted(
                        name, StudyPage.number(law[0], 3), StudyPage.number(law[1], 3), StudyPage.number(law[2], 4)));
        page.header("mass", "log rate", "less the law's");
        double[] misfits = regression.estimateResiduals();
        for (int i = 0; i < observed.length; i++) {
            page.row(
                    StudyPage.number(-terms.get(i)[1], 2),
                    StudyPage.number(observed[i], 2),
                    StudyPage.number(misfits[i], 2));
        }
    }
}
