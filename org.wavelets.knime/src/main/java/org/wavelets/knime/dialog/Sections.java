package org.wavelets.knime.dialog;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of every dialog, in their order. KNIME leaves out those that a node puts nothing in. */
public interface Sections {
    @Section(title = "Series")
    interface Series {}

    @Section(title = "Time and Groups")
    @After(Series.class)
    interface Rows {}

    @Section(title = "Values")
    @After(Rows.class)
    interface Cleaning {}

    @Section(title = "Method")
    @After(Cleaning.class)
    interface Method {}

    @Section(title = "Output")
    @After(Method.class)
    interface Output {}
}
