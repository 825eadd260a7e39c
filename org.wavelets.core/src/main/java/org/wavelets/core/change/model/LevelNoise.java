package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.wavelets.core.change.noise.NoiseSearch;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.noise.VarianceLaw;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.trend.Trend;

/**
 * Noise that grows and shrinks with the level, as a rival to changes of variance.
 *
 * @param shifts the changes that remain
 * @param profit the deviance that the loudness saves beyond its price
 */
record LevelNoise(VarianceLaw loudness, List<NoiseShift> shifts, double profit) {
    /** It is so much cheaper than one change of variance, and more so if it is of the usual kind. */
    private static final double REBATE = 2;

    private static final double USUAL_REBATE = 7;

    /** Noise in proportion has a variance that goes as the level to the power 2; the rest is room for error. */
    private static final double USUAL_EXPONENT = 3;

    /** A level that moves by less than this share of the noise is flat, and its ups and downs explain nothing. */
    private static final double LEAST_RANGE = 0.1;

    /** {@return it, if it is the cheaper account and explains at least half of the changes that no shock comes with} */
    static Optional<LevelNoise> rival(Explanation known, double[] forecastErrors, double noiseFloor, Demands demands) {
        long alone = apartFromShocks(known.shifts(), known.trend());
        DoubleSummaryStatistics range = Arrays.stream(known.trend().levels()).summaryStatistics();
        if (alone == 0
                || range.getMax() - range.getMin()
                        < LEAST_RANGE * Math.sqrt(known.trend().errorVariance())) {
            return Optional.empty();
        }
        double[] errors = known.centred(forecastErrors);
        VarianceLaw loudness = new VarianceLaw(errors, known.trend().levels(), known.floor());
        double rebate = isUsual(loudness, known, range) ? USUAL_REBATE : REBATE;
        double price = Math.max(REBATE, NoiseSearch.penalty(errors.length, demands) - rebate);
        if (!(loudness.saving() > price)) {
            return Optional.empty();
        }
        double[] even = loudness.evened(errors);
        double shrinkage = RowSums.meanSquare(even, 0, even.length) / RowSums.meanSquare(errors, 0, even.length);
        NoiseSearch search = NoiseSearch.run(even, noiseFloor * shrinkage, demands);
        double profit = loudness.saving() / search.dispersion() - price;
        List<NoiseShift> fewer = search.shifts().stream()
                .map(shift -> shift.scaled(loudness.at(shift.place().row())))
                .toList();
        boolean better = 2 * apartFromShocks(fewer, known.trend()) <= alone
                && profit + NoiseShift.profit(fewer) > NoiseShift.profit(known.shifts());
        if (!better) {
            return Optional.empty();
        }
        // The trend's deviance is that of the errors before they were centred, so only their saving may come off it.
        double uncentred = new VarianceLaw(forecastErrors, known.trend().levels(), known.floor()).saving();
        return Optional.of(new LevelNoise(loudness, fewer, uncentred / search.dispersion() - price));
    }

    /** Whether the noise grows with the size of the values, and at most about in proportion. */
    private static boolean isUsual(VarianceLaw loudness, Explanation known, DoubleSummaryStatistics range) {
        double low = known.scale().value(range.getMin());
        double high = known.scale().value(range.getMax());
        double growth = Math.signum(low + high) * loudness.logRatio();
        return growth > 0
                && (low * high <= 0
                        || growth < USUAL_EXPONENT * known.scale().power() * Math.abs(Math.log(high / low)));
    }

    private static long apartFromShocks(List<NoiseShift> shifts, Trend trend) {
        return shifts.stream()
                .filter(shift ->
                        trend.shocks().stream().noneMatch(shock -> shock.place().meets(shift.place())))
                .count();
    }
}
