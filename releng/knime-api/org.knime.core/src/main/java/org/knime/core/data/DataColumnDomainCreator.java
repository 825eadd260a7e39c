package org.knime.core.data;

public class DataColumnDomainCreator {
    public DataColumnDomainCreator(DataCell lowerBound, DataCell upperBound) {}

    public native DataColumnDomain createDomain();
}
