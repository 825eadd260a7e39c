package org.wavelets.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Values;

/** What the help and the manual say of an option, with backquotes around what is typed. */
final class OptionText {
    private OptionText() {}

    /** One sentence for each choice that the option's help does not explain. */
    static List<String> choices(Option<?> option) {
        return option.type().entries().stream()
                .filter(entry -> !entry.meaning().isEmpty())
                .map(OptionText::explained)
                .toList();
    }

    /** Its range, and how it depends on other options. Empty if there is nothing to say. */
    static String rules(Option<?> option) {
        List<String> sentences = new ArrayList<>();
        option.type()
                .range()
                .filter(range -> !range.equals(Range.ANY))
                .ifPresent(range -> sentences.add("It must be " + range.inWords()));
        if (Flags.isRepeatable(option)) {
            sentences.add("It can be repeated");
        }
        String condition = option.condition().inWords();
        if (!condition.isEmpty()) {
            sentences.add("It applies when " + condition.replaceAll("--[a-z-]+", "`$0`"));
        }
        option.implication().ifPresent(implied -> sentences.add("Giving it implies `" + typed(implied) + "`"));
        option.alias().ifPresent(alias -> sentences.add("`" + alias + "` is another name for it"));
        return sentences.stream().map(sentence -> sentence + ".").collect(Collectors.joining(" "));
    }

    /** The default; empty for one that is no value, such as a column that is not named. */
    static String initial(Option<?> option) {
        Object stored = Values.NONE.stored(option);
        if (stored instanceof Boolean on) {
            return on ? "on" : "off";
        }
        if (stored instanceof Number number) {
            boolean automatic = option.type().range().filter(Range::automatic).isPresent() && number.doubleValue() == 0;
            return automatic ? "automatic" : Messages.number(number.doubleValue());
        }
        String text = stored instanceof List<?> several
                ? several.stream().map(String::valueOf).collect(Collectors.joining(","))
                : stored.toString();
        return text.isEmpty() || option.type().columns().isPresent() ? "" : "`" + text + "`";
    }

    private static String explained(Entry<?> entry) {
        return "`" + entry.id() + "`: " + entry.meaning() + ".";
    }

    private static String typed(Option.Implication implied) {
        return implied.option().flag() + (implied.stored() instanceof Boolean ? "" : " " + implied.stored());
    }
}
