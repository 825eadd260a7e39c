package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.simulate.LswProcess;
import org.wavelets.core.transform.Boundary;

class PowerChangeTest {
    private static List<PowerChange> changes(double[] series) {
        return LswSpectrum.of(series, Wavelet.HAAR, 8, Boundary.REFLECT).changes();
    }

    @Test
    void stationarySeriesSeldomRaiseAnAlarm() {
        long alarms = IntStream.range(0, 60)
                .filter(seed -> !changes(Samples.autoregression(512, seed, 0.8 * (seed % 3 - 1)))
                        .isEmpty())
                .count();
        assertTrue(alarms <= 3, alarms + " alarms");
    }

    @Test
    void aFourfoldJumpIsPlacedWithinTwoPercent() {
        long placed = IntStream.range(0, 40)
                .mapToObj(seed -> changes(Samples.noise(1024, seed, t -> t < 377 ? 1 : 4)))
                .filter(found -> !found.isEmpty() && found.stream().allMatch(c -> Math.abs(c.index() - 377) <= 20))
                .count();
        assertTrue(placed >= 36, placed + " placed");
    }

    @Test
    void leakageIsNotReportedAsAChangeOfTheNeighbours() {
        double[][] truth = {Curves.filled(4096, 1), new double[4096], Samples.curve(4096, t -> t < 1500 ? 0.5 : 5)};
        List<PowerChange> changes = changes(LswProcess.of(Wavelet.HAAR, truth).sample(1, 0));
        assertEquals(1, changes.size(), changes.toString());
        assertEquals(3, changes.get(0).level());
        assertEquals(1500, changes.get(0).index(), 25);
        assertEquals(0.5, changes.get(0).before(), 0.15);
        assertEquals(5, changes.get(0).after(), 0.8);
    }

    @Test
    void oneOutlierIsNoChange() {
        double[] series = Samples.noise(1024, 1, t -> 1);
        series[600] = 12;
        assertEquals(List.of(), changes(series));
    }
}
