package org.wavelets.cli;

import java.util.List;
import java.util.stream.Stream;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Spelling;
import org.wavelets.analysis.option.ValueType.Storage;
import org.wavelets.analysis.option.Values;
import picocli.CommandLine.Model.OptionSpec;

/** Turns an analysis' option into a flag, and what was typed for the flag into its value. */
final class Flags {
    private Flags() {}

    static OptionSpec of(Option<?> option) {
        OptionSpec.Builder flag = OptionSpec.builder(Stream.concat(Stream.of(option.flag()), option.alias().stream())
                        .toArray(String[]::new))
                .paramLabel(label(option))
                .userObject(option);
        return isRepeatable(option)
                ? flag.type(List.class).auxiliaryTypes(String.class).build()
                : flag.type(typeOf(option)).build();
    }

    static boolean isRepeatable(Option<?> option) {
        return option.spelling().map(Spelling::repeatable).orElse(option.type().storage() == Storage.TEXTS);
    }

    /** Adds what was typed. A switch that is typed as off counts as left out. */
    static Values read(Option<?> option, Object typed, Values values) {
        if (option.spelling().isPresent()) {
            List<?> texts = typed instanceof List<?> several ? several : List.of(typed);
            return option.spelling()
                    .get()
                    .reader()
                    .apply(values, texts.stream().map(String::valueOf).toList());
        }
        return Boolean.FALSE.equals(typed) ? values : values.withStored(option.key(), typed);
    }

    private static Class<?> typeOf(Option<?> option) {
        if (option.spelling().isPresent()) {
            return String.class;
        }
        return switch (option.type().storage()) {
            case SWITCH -> boolean.class;
            case INTEGER -> int.class;
            case LONG -> long.class;
            case NUMBER -> double.class;
            case TEXT, TEXTS -> String.class;
        };
    }

    private static String label(Option<?> option) {
        return option.spelling()
                .map(Spelling::label)
                .orElse(
                        switch (option.type().storage()) {
                            case INTEGER, LONG -> "N";
                            case NUMBER -> "X";
                            default -> option.type().columns().isPresent() ? "COLUMN" : "NAME";
                        });
    }
}
