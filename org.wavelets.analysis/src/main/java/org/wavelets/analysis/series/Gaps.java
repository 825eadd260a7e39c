package org.wavelets.analysis.series;

import org.wavelets.analysis.Choice;

/** What is done about missing values inside a series. */
public enum Gaps implements Choice {
    /** Whichever of interpolating and skipping suits the analysis. */
    AUTO("auto"),
    INTERPOLATE("interpolate"),
    SKIP("skip"),
    FAIL("fail");

    private final String id;

    Gaps(String id) {
        this.id = id;
    }

    @Override
    public String id() {
        return id;
    }
}
