package org.wavelets.analysis;

/** The data cannot be analysed as they are. */
public final class DataException extends AnalysisException {
    private static final long serialVersionUID = 1L;

    public DataException(String message) {
        super(null, message);
    }

    public DataException(String setting, String message) {
        super(setting, message);
    }
}
