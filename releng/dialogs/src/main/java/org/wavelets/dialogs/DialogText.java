package org.wavelets.dialogs;

import java.util.stream.Collectors;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;

/** What a dialog says of an option. */
final class DialogText {
    private DialogText() {}

    static String title(Option<?> option) {
        return option.title() + (option.type().range().filter(Range::automatic).isPresent() ? " (0 = automatic)" : "");
    }

    /** In the subset of HTML that KNIME allows. Each choice is given with its id, which a flow variable takes. */
    static String description(Option<?> option) {
        String range = option.type()
                .range()
                .filter(accepted -> !accepted.equals(Range.ANY))
                .map(accepted -> " It must be " + accepted.inWords() + ".")
                .orElse("");
        String choices = option.type().entries().stream()
                .filter(entry -> !entry.meaning().isEmpty())
                .map(DialogText::item)
                .collect(Collectors.joining());
        return html(option.help() + range) + (choices.isEmpty() ? "" : "<ul>" + choices + "</ul>");
    }

    private static String item(Entry<?> entry) {
        return "<li><b>" + html(entry.label()) + "</b> " + html("(`" + entry.id() + "`): " + entry.meaning())
                + ".</li>";
    }

    private static String html(String help) {
        return help.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("`([^`]*)`", "<tt>$1</tt>");
    }
}
