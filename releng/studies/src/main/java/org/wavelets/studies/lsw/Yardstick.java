package org.wavelets.studies.lsw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.PowerSmoother;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.studies.Battery;

/** A quick measure of the default estimator's error on cases of every kind that the other studies hold. */
final class Yardstick {
    static final List<String> GROUPS =
            List.of("named spectra", "random spectra", "autoregressions", "local", "smoother");

    private static final int SEED = 1_500;
    private static final int PATHS = 24;
    private static final int SMOOTHER_PATHS = 100;
    private static final int LENGTH = Example.LENGTH;
    private static final int SHORT = 512;
    private static final int START = 600;

    /**
     * One kind of series.
     *
     * @param group an index of {@link #GROUPS}
     * @param error gives one path's squared error
     */
    record Case(int group, String name, int paths, IntToDoubleFunction error) {
        double meanError() {
            return Paths.means(paths, path -> new double[] {error.applyAsDouble(SEED + path)})[0];
        }
    }

    private Yardstick() {}

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Wavelet wavelet : List.of(Wavelet.HAAR, Wavelet.LA8)) {
            addSpectra(wavelet, cases);
        }
        for (Profile profile : Profile.values()) {
            cases.add(new Case(3, profile.description(), PATHS, path -> varianceError(profile, path)));
        }
        addAwkwardSeries(cases);
        for (String kind : Smoother.KINDS) {
            for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.STUDENT_5)) {
                cases.add(new Case(4, kind + ", " + noise.description(), SMOOTHER_PATHS, path -> {
                    Trial trial = Smoother.trial(kind, noise, path);
                    return trial.error(new double[][] {PowerSmoother.smooth(trial.path(), Boundary.REFLECT)});
                }));
            }
        }
        return cases;
    }

    private static void addSpectra(Wavelet wavelet, List<Case> cases) {
        String filter = ", " + wavelet.id();
        for (Example example : Example.values()) {
            double[][] truth = example.spectrum();
            cases.add(new Case(
                    0,
                    example.description() + filter,
                    PATHS,
                    path -> error(wavelet, Trial.draw(wavelet, truth, SEED, path))));
        }
        for (Family family : Family.values()) {
            cases.add(new Case(1, family.description() + filter, PATHS, path -> {
                double[][] truth = family.draw(LENGTH, Example.LEVELS, path, path % 2 == 0);
                return error(wavelet, Trial.draw(wavelet, truth, SEED, path));
            }));
        }
        for (Drifting process : Drifting.values()) {
            double[][] truth = process.spectrum(wavelet, SHORT, false);
            cases.add(new Case(
                    2,
                    process.description() + filter,
                    PATHS,
                    path -> error(wavelet, new Trial(truth, process.sample(SHORT, SEED, path)))));
        }
    }

    private static void addAwkwardSeries(List<Case> cases) {
        cases.add(new Case(
                3,
                "steady t5 noise",
                PATHS,
                path -> varianceError(Noise.STUDENT_5.sample(LENGTH, SEED, path), Paths.constant(LENGTH, 1))));
        cases.add(new Case(
                3,
                "a wandering cycle",
                PATHS,
                path -> withNoise(Changes.wandering(Battery.of(SEED, path, LENGTH)), 0, path)));
        cases.add(new Case(
                3,
                "a cycle that starts",
                PATHS,
                path -> withNoise(
                        Battery.of(SEED, path, LENGTH).series(t -> t < START ? 0 : 6 * Math.sin(t / 4.0)),
                        START,
                        path)));
        cases.add(new Case(
                3,
                "lag 5 of AR(1), 0.8",
                PATHS,
                path -> Paths.squaredError(
                        estimate(Wavelet.HAAR, Noise.PERSISTENT.sample(LENGTH, SEED, path))
                                .autocorrelation(5),
                        Paths.constant(LENGTH, Math.pow(0.8, 5)))));
    }

    /** Returns the error for unit noise and a cycle of steady size from a row on. */
    private static double withNoise(double[] cycle, int start, int path) {
        double[] truth = Paths.constant(LENGTH, 1);
        Arrays.fill(truth, start, LENGTH, 1 + Paths.mean(Paths.squares(Arrays.copyOfRange(cycle, start, LENGTH))));
        return varianceError(Battery.sum(cycle, Noise.WHITE.sample(LENGTH, SEED, path)), truth);
    }

    private static double varianceError(Profile profile, int path) {
        double[] series = Noise.WHITE.sample(SHORT, SEED, path);
        double[] truth = profile.variance(series, path);
        Arrays.setAll(series, t -> series[t] * Math.sqrt(truth[t]));
        return varianceError(series, truth);
    }

    private static double varianceError(double[] series, double[] truth) {
        return Math.pow(Profile.logError(estimate(Wavelet.HAAR, series).localVariance(), truth), 2);
    }

    private static double error(Wavelet wavelet, Trial trial) {
        return trial.error(estimate(wavelet, trial.path()));
    }

    private static LswSpectrum estimate(Wavelet wavelet, double[] series) {
        return LswSpectrum.of(series, wavelet, Modwt.maxLevel(series.length), Boundary.REFLECT);
    }
}
