package org.knime.core.data.container;

import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

public class DataContainer {
    public DataContainer(DataTableSpec spec) {}

    public native void addRowToTable(DataRow row);

    public native void close();
}
