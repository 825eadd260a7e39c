package org.wavelets.core.memory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.classic.LevelPlan;
import org.wavelets.core.simulate.FractionalProcess;

class WindowFitsTest {
    private static final int WINDOW = 50_000;
    private static final int WINDOWS = 6000;
    private static final double FIVE_DECIMALS = 5e-6;

    /** What happens as the window moves on. */
    enum Event {
        NOTHING,
        KNOWN_NOISE,
        ESTIMATED_NOISE,
        /** One spike leaves and another enters three rows later, so that only those three windows differ. */
        SPIKES_TAKE_TURNS,
        LOUD_NOISE_ENTERS,
        A_CONSTANT_ENDS;

        double[] series() {
            double noise = this == KNOWN_NOISE || this == ESTIMATED_NOISE ? Noise.GARMAN_KLASS.variance() : 0;
            double[] x = FractionalProcess.of(WINDOW + WINDOWS - 1, 0.4, 1, noise)
                    .sample(5, ordinal())
                    .values();
            if (this == SPIKES_TAKE_TURNS) {
                x[1000] += 100;
                x[1003 + WINDOW] += 100;
            } else if (this == LOUD_NOISE_ENTERS) {
                Arrays.setAll(x, t -> t > WINDOW + 3000 ? 10 * x[t] : x[t]);
            } else if (this == A_CONSTANT_ENDS) {
                Arrays.fill(x, 0, WINDOW + 3000, 1);
            }
            return x;
        }

        MemoryEstimator estimator() {
            Noise noise = this == KNOWN_NOISE ? Noise.GARMAN_KLASS : Noise.NONE;
            return MemoryEstimator.of(
                    MemoryMethod.EXACT, Wavelet.HAAR, this == ESTIMATED_NOISE ? Noise.ESTIMATED : noise);
        }
    }

    private static WindowFits fitsOf(Event event, AtomicInteger count) {
        double[] x = event.series();
        MemoryEstimator estimator = event.estimator();
        LevelPlan plan = estimator.plan(WINDOW);
        return new WindowFits(SlidingWindows.windowVariances(Wavelet.HAAR, plan, x, WINDOW), (first, observed) -> {
            count.incrementAndGet();
            return estimator.fit(plan, observed, x[first], x[first + WINDOW - 1]);
        });
    }

    @ParameterizedTest
    @EnumSource(Event.class)
    void spansAgreeWithAFullFitOfEveryWindow(Event event) {
        double[][] full = fitsOf(event, new AtomicInteger()).oneByOne();
        double[][] spans = fitsOf(event, new AtomicInteger()).bySpans(WINDOW);
        for (int output = 0; output < full.length; output++) {
            assertArrayEquals(full[output], spans[output], FIVE_DECIMALS);
        }
    }

    @Test
    void aStationarySeriesNeedsFewFits() {
        AtomicInteger count = new AtomicInteger();
        fitsOf(Event.NOTHING, count).bySpans(WINDOW);
        assertTrue(count.get() < WINDOWS / 10, count + " fits");
    }

    @ParameterizedTest
    @EnumSource(Event.class)
    void aLongRunningWindowGivesTheEstimateOfThatWindowAlone(Event event) {
        double[] x = event.series();
        RunningMemory running = event.estimator().running(x, WINDOW, done -> {});
        for (int start : new int[] {0, 1002, 2222, 4567, WINDOWS - 1}) {
            MemoryEstimate alone = event.estimator().estimate(Arrays.copyOfRange(x, start, start + WINDOW));
            assertEquals(alone.d(), running.d()[start + WINDOW / 2], FIVE_DECIMALS);
            assertEquals(alone.lower(), running.lower()[start + WINDOW / 2], FIVE_DECIMALS);
            assertEquals(alone.upper(), running.upper()[start + WINDOW / 2], FIVE_DECIMALS);
        }
    }
}
