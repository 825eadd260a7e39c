package org.wavelets.analysis.option;

import java.util.List;
import java.util.function.BiFunction;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;

/**
 * How an option is typed in a command, where that differs from how it is stored.
 *
 * @param label stands for the value in the help, such as "ROWS"
 * @param repeatable whether the flag may be given several times
 * @param reader adds the texts that were typed to the values, or throws a SettingException
 */
public record Spelling(String label, boolean repeatable, BiFunction<Values, List<String>, Values> reader) {
    /** For a reader: the number in a text that was typed for the option. */
    public static double number(Option<?> option, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new SettingException(option.key(), Messages.quote(text) + " is not a number. Write it as in 0.26.");
        }
    }
}
