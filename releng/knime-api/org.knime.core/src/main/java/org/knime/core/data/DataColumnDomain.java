package org.knime.core.data;

public final class DataColumnDomain {
    private DataColumnDomain() {}
}
