package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;

/** Log Volatility tells the Long-Memory Estimator how noisy its column is. */
class NoisePropertyTest extends InWorkflow {
    private static final String PROPERTY = "org.wavelets.noise-variance";
    private static final int DAYS = 1000;

    @ParameterizedTest
    @CsvSource({"garman-klass, 0.26", "squared-return, 4.934802200544679", "close-to-close, 4.934802200544679"})
    void theEstimatorTakesTheVarianceFromTheColumn(String method, double variance) throws Exception {
        Node volatility = volatility(method);
        assertEquals(variance, propertyOf(volatility), "before execution");
        volatility.execute();
        workflow.reload();
        assertEquals(variance, propertyOf(volatility), "after saving and loading");

        Table automatic = memoryOf(volatility).set("method", "exact").execute().table(0);
        Table typed = memoryOf(volatility)
                .set(Map.of("method", "exact", "noise-variance", "given", "given-noise-variance", variance))
                .execute()
                .table(0);

        assertEquals(List.of("Log volatility (#1)"), automatic.texts("Series"));
        assertArrayEquals(new double[] {variance}, automatic.numbers("Noise variance"));
        assertArrayEquals(typed.numbers("d"), automatic.numbers("d"));

        // The default method also allows for the noise's tails, which its name tells and a number does not.
        Node named = memoryOf(volatility).set("noise-variance", method.replace("close-to-close", "squared-return"));
        assertArrayEquals(
                named.execute().table(0).numbers("d"),
                memoryOf(volatility).execute().table(0).numbers("d"));
    }

    @Test
    void aChosenVarianceOverridesTheColumns() throws Exception {
        Node memory = memoryOf(volatility("garman-klass")).set("noise-variance", "none");

        assertArrayEquals(new double[] {0}, memory.execute().table(0).numbers("Noise variance"));
    }

    // The usual name is taken, so that nothing but the property can mark the new column.
    private Node volatility(String method) throws Exception {
        double[] open = noise(DAYS, 1);
        double[] close = noise(DAYS, 2);
        Table prices = Table.of("Open", open)
                .with("High", row -> Math.max(open[row], close[row]) + 50)
                .with("Low", row -> Math.min(open[row], close[row]) - 50)
                .with("Close", row -> close[row])
                .with("Log volatility", row -> "taken");
        return drop(NodeKind.LOG_VOLATILITY, prices).set("method", method);
    }

    private Node memoryOf(Node volatility) throws Exception {
        return workflow.add(NodeKind.LONG_MEMORY.factory(), volatility);
    }

    private static double propertyOf(Node volatility) {
        return Double.parseDouble(volatility
                .spec(0)
                .getColumnSpec("Log volatility (#1)")
                .getProperties()
                .getProperty(PROPERTY));
    }
}
