package org.wavelets.analysis.series;

import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Names;

/** What is done about rows of one group that share a time. */
public enum Repeats implements Choice {
    FAIL,
    MEAN,
    SUM,
    FIRST,
    LAST;

    @Override
    public String id() {
        return Names.fold(name());
    }
}
