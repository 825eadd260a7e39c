package org.wavelets.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeLogger;
import org.knime.node.DefaultNode;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.AnalysisParameters;
import org.wavelets.knime.variance.VarianceNodeFactory;

/** Changes that remove nothing can break users too, and harmless ones must pass. */
class BreaksTest {
    public interface Released {
        double at(int level);
    }

    public interface WithADefault {
        double at(int level);

        default double first() {
            return at(1);
        }
    }

    public interface WithAnAbstract {
        double at(int level);

        double first();
    }

    public interface WithAnException {
        double at(int level) throws IOException;
    }

    public interface WithAWiderParameter {
        double at(long level);
    }

    @Test
    void anAddedMethodPassesUnlessItIsAbstract() {
        assertEquals(List.of(), breaks(WithADefault.class));
        assertEquals(List.of("can be extended by implementing [at]"), breaks(WithAnAbstract.class));
    }

    @Test
    void aChangedSignatureFails() {
        assertEquals(List.of("public double at(int)"), breaks(WithAnException.class));
        assertEquals(List.of("public double at(int)"), breaks(WithAWiderParameter.class));
    }

    @Test
    void aPortAddedAfterThePlotFails() throws ReflectiveOperationException {
        assertEquals(
                List.of("node n: has exactly 3 fixed output ports"),
                breaks(node().table("Levels", "").table("Running", "").plot("").table("More", "")));
    }

    @Test
    void portsInAnotherOrderFail() throws ReflectiveOperationException {
        assertEquals(
                List.of("node n: output 2 is the table Running", "node n: output 3 is the image Plot"),
                breaks(node().table("Levels", "").plot("").table("Running", "")));
    }

    /** The stand-in for KNIME's builder has no views, as if that API had changed. */
    @Test
    void aNodeLoadsWithoutItsView() {
        NodeLogger.WARNINGS.clear();
        assertEquals(
                3, new VarianceNodeFactory().node().callsOf("addOutputPort").size());
        assertEquals(
                List.of("Wavelet Variance has no view in this version of KNIME. Its plot is at the last port."),
                NodeLogger.WARNINGS);
    }

    private static AnalysisNode node() {
        return new AnalysisNode("", "", "");
    }

    private static List<String> breaks(AnalysisNode changed) throws ReflectiveOperationException {
        DefaultNode released = new VarianceNodeFactory().node();
        Class<?> parameters =
                (Class<?>) released.callsOf("parametersClass").get(0).get(0);
        DefaultNode later = changed.build(parameters.asSubclass(AnalysisParameters.class));
        return new Contract(Nodes.of("n", released)).brokenBy(new Contract(Nodes.of("n", later)));
    }

    private static List<String> breaks(Class<?> changed) {
        return facts(Released.class).brokenBy(facts(changed));
    }

    private static Contract facts(Class<?> type) {
        return new Contract(JavaApi.of(type).stream()
                .map(line -> line.substring(line.indexOf(": ") + 2))
                .toList());
    }
}
