package org.wavelets.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are spelled. Any enum is typed as its id, so a command needs no converter. */
final class OptionValues {
    private OptionValues() {}

    static void register(CommandLine command) {
        for (OptionSpec option : command.getCommandSpec().options()) {
            Class<?> type = option.auxiliaryTypes()[0];
            if (type.isEnum()) {
                registerChoices(command, option.longestName(), type);
            }
        }
        command.registerConverter(Charset.class, OptionValues::charset);
    }

    /** The ids of an option's choices; empty unless it takes an enum. */
    static List<String> choices(OptionSpec option) {
        Object[] constants = option.auxiliaryTypes()[0].getEnumConstants();
        return constants == null
                ? List.of()
                : Arrays.stream(constants).map(OptionValues::id).toList();
    }

    /** Core's enums cannot implement {@link Choice}, so their id method is looked up; without one the name serves. */
    static String id(Object constant) {
        if (constant instanceof Choice choice) {
            return choice.id();
        }
        Enum<?> value = (Enum<?>) constant;
        try {
            return (String) value.getDeclaringClass().getMethod("id").invoke(value);
        } catch (ReflectiveOperationException noId) {
            return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static <T> void registerChoices(CommandLine command, String flag, Class<T> type) {
        boolean shared = command.getCommandSpec().options().stream()
                        .filter(option -> option.auxiliaryTypes()[0] == type)
                        .count()
                > 1;
        String name = shared ? "this option" : flag;
        command.registerConverter(type, text -> Choice.parse(name, text, type.getEnumConstants(), OptionValues::id));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(
                    Messages.quote(name) + " is no known encoding. Try UTF-8, windows-1250 or Shift_JIS.");
        }
    }
}
