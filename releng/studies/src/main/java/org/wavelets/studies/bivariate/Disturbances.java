package org.wavelets.studies.bivariate;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.sum;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.studies.Battery;

/**
 * The estimates and intervals of model (68) under gaps, shared volatility and heavy tails, none of which changes the
 * true coherence, phase or correlation.
 */
final class Disturbances {
    private static final int LENGTH = 1024;
    private static final int LEVELS = 3;
    private static final int QUANTITIES = 6;

    private static final List<Population> TRUTHS = IntStream.rangeClosed(2, LEVELS + 1)
            .mapToObj(level -> Population.of(Trials.FILTERS, Wavelet.LA8, level, 1))
            .toList();

    private Disturbances() {}

    static void write(int paths) {
        Trials.paragraph(
                "Bias and coverage in percent over " + paths + " pairs of " + LENGTH + " rows, at levels 2 / 3 / 4.");
        Trials.header(
                "disturbance",
                "bias of coherence",
                "of correlation",
                "coverage of coherence",
                "of phase",
                "of gain",
                "of correlation");
        report("none", paths, b -> draw(b, b::noise, new double[LENGTH]));
        report("24% missing", paths, b -> draw(b, b::noise, b.withGaps(new double[LENGTH], 0.24)));
        report("an outage of 24%", paths, b -> draw(b, b::noise, b.withOutage(new double[LENGTH], 0.24)));
        report("t3 shocks", paths, b -> draw(b, () -> b.student(3), new double[LENGTH]));
        report("shared GARCH", paths, b -> volatilePair(b, b.garchVolatility()));
        report("shared crisis", paths, b -> volatilePair(b, b.crisisVolatility(6)));
    }

    private static ObservedPair volatilePair(Battery battery, double[] volatility) {
        return draw(battery, () -> product(battery.noise(), volatility), new double[LENGTH]);
    }

    private static ObservedPair draw(Battery battery, Supplier<double[]> shocks, double[] gaps) {
        double[] reference = Battery.recursion(shocks.get(), Population.PERSISTENCE);
        double[] noise = Battery.recursion(shocks.get(), Population.PERSISTENCE);
        double[] signal = battery.series(t -> t == 0 ? 0 : reference[t - 1]);
        return ObservedPair.of(sum(signal, noise, gaps), sum(reference, gaps), LeadLag.DEFAULT);
    }

    private static void report(String name, int paths, Function<Battery, ObservedPair> draw) {
        double[] means = Trials.mean(paths, path -> measure(draw.apply(Battery.of(Trials.SEED, path, LENGTH))));
        Trials.row(Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, QUANTITIES)
                                .mapToObj(q -> Trials.joined("%.1f", 100, means, q * LEVELS, LEVELS)))
                .toArray());
    }

    private static double[] measure(ObservedPair pair) {
        List<CoherenceLevel> complex = Trials.HILBERT.unbiased(pair, LEVELS + 1).levels();
        List<CorrelationLevel> real = Trials.REAL.unbiased(pair, LEVELS + 1, level -> 0);
        double[] results = new double[QUANTITIES * LEVELS];
        for (int i = 0; i < LEVELS; i++) {
            CoherenceLevel level = complex.get(i + 1);
            Estimate correlation = real.get(i + 1).correlation();
            Population truth = TRUTHS.get(i);
            results[i] = level.coherence().value() / truth.coherence() - 1;
            results[LEVELS + i] = correlation.value() / truth.correlation() - 1;
            results[2 * LEVELS + i] = Trials.indicator(Trials.holds(level.coherence(), truth.coherence()));
            results[3 * LEVELS + i] = Trials.indicator(Trials.holds(level.phase(), truth.phase()));
            results[4 * LEVELS + i] = Trials.indicator(Trials.holds(level.gain(), truth.gain()));
            results[5 * LEVELS + i] = Trials.indicator(Trials.holds(correlation, truth.correlation()));
        }
        return results;
    }
}
