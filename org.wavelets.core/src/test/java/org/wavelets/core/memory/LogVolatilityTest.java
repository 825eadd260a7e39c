package org.wavelets.core.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogVolatilityTest {
    private static final double DAILY_VARIANCE = 1e-4;
    private static final int STEPS = 40;

    @Test
    void brownianDaysGiveTheTruthWithTheStatedNoise() {
        MersenneTwister random = new MersenneTwister(1);
        DescriptiveStatistics range = new DescriptiveStatistics();
        DescriptiveStatistics squared = new DescriptiveStatistics();
        double stepVariance = DAILY_VARIANCE / STEPS;
        for (int day = 0; day < 20_000; day++) {
            double price = 0;
            double high = 0;
            double low = 0;
            for (int step = 0; step < STEPS; step++) {
                double move = Math.sqrt(stepVariance) * random.nextGaussian();
                // The extremes of the Brownian bridge over the step.
                double above = Math.sqrt(move * move - 2 * stepVariance * Math.log(1 - random.nextDouble()));
                double below = Math.sqrt(move * move - 2 * stepVariance * Math.log(1 - random.nextDouble()));
                high = Math.max(high, price + (move + above) / 2);
                low = Math.min(low, price + (move - below) / 2);
                price += move;
            }
            range.addValue(LogVolatility.garmanKlass(1, Math.exp(high), Math.exp(low), Math.exp(price)));
            squared.addValue(LogVolatility.squaredReturn(1, Math.exp(price)));
        }
        assertEquals(Math.log(DAILY_VARIANCE), range.getMean(), 0.015);
        assertEquals(Noise.GARMAN_KLASS.variance(), range.getVariance(), 0.015);
        assertEquals(Math.log(DAILY_VARIANCE), squared.getMean(), 0.05);
        assertEquals(Noise.SQUARED_RETURN.variance(), squared.getVariance(), 0.25);
        assertEquals(Noise.SQUARED_RETURN.excessKurtosis(), squared.getKurtosis(), 1);
    }

    @Test
    void formulasEqualValuesWorkedByHand() {
        // M = 0.03, B = -0.01 and C = 0.02 give 0.511 * 0.0016 - 0.019 * 0.001 - 0.383 * 0.0004.
        assertEquals(
                Math.log(0.0006454) + 0.13,
                LogVolatility.garmanKlass(1, Math.exp(0.03), Math.exp(-0.01), Math.exp(0.02)),
                1e-12);
        assertEquals(Math.log(0.0004) + 1.27, LogVolatility.squaredReturn(5, 5 * Math.exp(-0.02)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"5,5,5,5", "5,4,6,5", "0,6,4,5", "5,6,0,5", "5,6,4,-5", "-5,-4,-6,-5", "5,Infinity,4,5", "5,6,4,50"})
    void flawedDaysAreUndefinedAndNeverInfinite(double open, double high, double low, double close) {
        assertEquals(Double.NaN, LogVolatility.garmanKlass(open, high, low, close));
    }

    @ParameterizedTest
    @CsvSource({"5,5", "0,5", "5,0", "-5,-4", "NaN,5"})
    void flawedReturnsAreUndefined(double start, double end) {
        assertEquals(Double.NaN, LogVolatility.squaredReturn(start, end));
    }
}
