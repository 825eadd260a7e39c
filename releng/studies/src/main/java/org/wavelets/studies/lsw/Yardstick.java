package org.wavelets.studies.lsw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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
            List.of("named spectra", "random spectra", "autoregressions", "local variance", "smoother");

    private static final int SEED = 1_500;
    private static final int PATHS = 24;
    private static final int SMOOTHER_PATHS = 100;
    private static final int LENGTH = Example.LENGTH;
    private static final int SHORT = 512;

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
            cases.add(variance(profile.description(), path -> Noise.WHITE.sample(SHORT, SEED, path), profile));
        }
        cases.add(variance("rising 20-fold, t5", path -> Noise.STUDENT_5.sample(SHORT, SEED, path), Profile.GROWTH));
        cases.add(new Case(3, "a wandering cycle", PATHS, path -> {
            double[] cycle = Changes.wandering(Battery.of(SEED, path, LENGTH));
            double[] series = Battery.sum(cycle, Noise.WHITE.sample(LENGTH, SEED, path));
            double[] truth = Paths.constant(LENGTH, 1 + Paths.mean(Paths.squares(cycle)));
            return Math.pow(Profile.logError(estimate(Wavelet.HAAR, series).localVariance(), truth), 2);
        }));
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

    /** Takes noise of unit variance for each path. */
    private static Case variance(String name, IntFunction<double[]> noise, Profile profile) {
        return new Case(3, name, PATHS, path -> {
            double[] series = noise.apply(path);
            double[] truth = profile.variance(series, path);
            Arrays.setAll(series, t -> series[t] * Math.sqrt(truth[t]));
            return Math.pow(Profile.logError(estimate(Wavelet.HAAR, series).localVariance(), truth), 2);
        });
    }

    private static double error(Wavelet wavelet, Trial trial) {
        return trial.error(estimate(wavelet, trial.path()));
    }

    private static LswSpectrum estimate(Wavelet wavelet, double[] series) {
        return LswSpectrum.of(series, wavelet, Modwt.maxLevel(series.length), Boundary.REFLECT);
    }
}
