package org.wavelets.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One value of an option. Its id is typed on the command line and stored in workflows, so it never changes. */
public interface Choice {
    /** The permanent name of this value. */
    String id();

    /** Finds the value with an id, whatever its case, or fails with the nearest valid one. */
    static <T extends Choice> T parse(String setting, String text, T[] values) {
        return parse(setting, text, values, Choice::id);
    }

    /** The same for values that carry their id in another way, such as the wavelets. */
    static <T> T parse(String setting, String text, T[] values, Function<? super T, String> id) {
        List<String> ids = Arrays.stream(values).map(id).toList();
        int index = ids.indexOf(Names.fold(text));
        if (index < 0) {
            throw new SettingException(
                    setting,
                    Messages.format(
                            "\"%s\" is not a choice for %s.%s The choices are %s.",
                            text,
                            setting,
                            Names.suggestion(Names.byFilterLength(Names.fold(text)), ids),
                            String.join(", ", ids)));
        }
        return values[index];
    }
}
