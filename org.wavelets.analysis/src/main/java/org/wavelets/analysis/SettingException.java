package org.wavelets.analysis;

/** A setting is invalid, or does not fit the table's columns. */
public final class SettingException extends AnalysisException {
    private static final long serialVersionUID = 1L;

    public SettingException(String setting, String message) {
        super(setting, message);
    }
}
