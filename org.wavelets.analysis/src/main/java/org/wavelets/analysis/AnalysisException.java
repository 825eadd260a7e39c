package org.wavelets.analysis;

import java.util.Optional;

/** A failure whose message is written for the user: it names the cause and the remedy. */
public abstract sealed class AnalysisException extends RuntimeException permits DataException, SettingException {
    private static final long serialVersionUID = 1L;

    private final String setting;

    AnalysisException(String setting, String message) {
        super(message);
        this.setting = setting;
    }

    /** The option that mends the failure, named as on the command line without its dashes, such as "date-order". */
    public Optional<String> setting() {
        return Optional.ofNullable(setting);
    }
}
