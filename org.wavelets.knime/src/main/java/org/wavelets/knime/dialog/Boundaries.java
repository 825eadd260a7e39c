package org.wavelets.knime.dialog;

import org.wavelets.analysis.Choice;
import org.wavelets.core.transform.Boundary;

/** The choice of how a series continues beyond its ends. */
public final class Boundaries extends Choices {
    public static final String TITLE = "Ends of the series";
    public static final String DESCRIPTION = """
        How the series continues beyond its ends. <b>Reflect</b> (<tt>reflect</tt>) mirrors it. <b>Wrap round</b>
        (<tt>periodic</tt>) joins the end to the start, which suits only data that really are a cycle.\
        """;

    Boundaries() {
        super(Boundary.values(), Boundary::id, boundary -> switch (boundary) {
            case REFLECT -> "Reflect";
            case PERIODIC -> "Wrap round";
        });
    }

    public static Boundary parse(String id) {
        return Choice.parse("boundary", id, Boundary.values(), Boundary::id);
    }
}
