package org.wavelets.analysis.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.view.Scene;

class OverviewTest {
    @Test
    void aLongSeriesKeepsItsExtremesItsSpanAndItsMean() {
        double[] values = new double[10 * Scene.MOST_COLUMNS];
        values[12_345] = 10;
        values[12_346] = -4;
        List<Overview> overviews = new ArrayList<>();
        new TestTable().numbers("x", values).run(new Echo.Single() {
            @Override
            public void analyse(Series series, Output output) {
                overviews.add(new Overview(series.timeline()));
            }
        });
        Layer.Line line = (Layer.Line) overviews.get(0).line("", values, Layer.Emphasis.NORMAL);
        assertArrayEquals(
                new double[] {10, -4},
                Arrays.stream(line.y()).filter(y -> y != 0).toArray());
        assertEquals(1, line.x()[0]);
        assertEquals(values.length, line.x()[line.x().length - 1]);

        double[] expected = new double[Scene.MOST_COLUMNS];
        expected[1234] = 0.6;
        assertArrayEquals(expected, overviews.get(0).means(values));
    }
}
