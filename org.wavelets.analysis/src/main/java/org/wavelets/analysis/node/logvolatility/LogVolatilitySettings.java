package org.wavelets.analysis.node.logvolatility;

import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.option.Values;

/**
 * The settings of Log Volatility. A price column with an empty name is guessed.
 *
 * @param method the estimator
 * @param open the column of opening prices
 * @param high the column of highest prices
 * @param low the column of lowest prices
 * @param close the column of closing prices
 */
public record LogVolatilitySettings(Method method, String open, String high, String low, String close) {
    public static final LogVolatilitySettings DEFAULTS = LogVolatilityOptions.settings(Values.NONE);

    /** The estimator of a day's log volatility. */
    public enum Method implements Choice {
        /** The first of the others that the table has the prices for. */
        AUTO("auto"),
        GARMAN_KLASS("garman-klass"),
        /** From open to close, or from close to close if there is no open. */
        SQUARED_RETURN("squared-return"),
        CLOSE_TO_CLOSE("close-to-close");

        private final String id;

        Method(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    public LogVolatilitySettings {
        Objects.requireNonNull(method, "method");
        open = Objects.requireNonNullElse(open, "");
        high = Objects.requireNonNullElse(high, "");
        low = Objects.requireNonNullElse(low, "");
        close = Objects.requireNonNullElse(close, "");
    }
}
