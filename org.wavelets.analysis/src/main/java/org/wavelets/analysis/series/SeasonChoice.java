package org.wavelets.analysis.series;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;

/**
 * The seasons that the user wants removed.
 *
 * @param stated whether the user said anything; otherwise the analysis' {@link Seasonality} decides
 * @param automatic whether seasons are to be found
 * @param periods the periods that were given, in rows
 */
public record SeasonChoice(boolean stated, boolean automatic, List<Double> periods) {
    public static final SeasonChoice UNSTATED = new SeasonChoice(false, false, List.of());

    private static final String KEY = "season";

    public SeasonChoice {
        periods = List.copyOf(periods);
    }

    /** Reads "none", or a list with commas of periods and "auto". */
    public static SeasonChoice parse(String text) {
        if (text.isBlank() || "none".equals(Names.fold(text))) {
            return new SeasonChoice(!text.isBlank(), false, List.of());
        }
        List<Double> periods = new ArrayList<>();
        boolean automatic = false;
        for (String word : text.split(",")) {
            if ("auto".equals(Names.fold(word))) {
                automatic = true;
            } else {
                periods.add(period(word.strip()));
            }
        }
        return new SeasonChoice(true, automatic, periods);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        List<String> words =
                new ArrayList<>(periods.stream().map(Messages::number).toList());
        if (automatic) {
            words.add("auto");
        }
        return stated && words.isEmpty() ? "none" : String.join(",", words);
    }

    private static double period(String word) {
        double period = word.matches("\\d{1,9}(\\.\\d*)?") ? Double.parseDouble(word) : 0;
        if (period < 2) {
            throw new SettingException(
                    KEY,
                    Messages.quote(word)
                            + " is no season. Give its length as a number of rows from 2 up, such as 12 or 52.18; or"
                            + " \"auto\"; or \"none\" by itself.");
        }
        return period;
    }
}
