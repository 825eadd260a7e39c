package org.wavelets.analysis.node.logvolatility;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavelets.analysis.Names;

/** A day's four prices, and the words that their columns go by, the likeliest first. */
enum Price {
    OPEN(LogVolatilitySettings::open, "open", "opening", "eröffnung", "erster", "o"),
    HIGH(LogVolatilitySettings::high, "high", "highest", "max", "hoch", "h"),
    LOW(LogVolatilitySettings::low, "low", "lowest", "min", "tief", "l"),
    CLOSE(LogVolatilitySettings::close, "close", "closing", "last", "settle", "schluss", "schlusskurs", "c", "price");

    private static final Pattern NUMBERING = Pattern.compile("^\\s*\\d+\\.\\s");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final Function<LogVolatilitySettings, String> setting;
    private final List<String> words;

    Price(Function<LogVolatilitySettings, String> setting, String... words) {
        this.setting = setting;
        this.words = List.of(words);
    }

    /** What a name says besides its price: "aapl" for "AAPL.Close". The columns of one day's bar share it. */
    static String stem(String name) {
        List<String> found = wordsOf(name);
        return found.stream()
                .filter(word ->
                        isTicker(word, found) || Arrays.stream(values()).noneMatch(price -> price.words.contains(word)))
                .collect(Collectors.joining(" "));
    }

    /** The name of this price's setting. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String chosenIn(LogVolatilitySettings settings) {
        return setting.apply(settings);
    }

    /** How well a column's name fits this price, from 0 for the best; -1 if it does not. */
    int rank(String name) {
        List<String> found = wordsOf(name);
        // "Open price" is no close.
        if (this == CLOSE && (OPEN.rank(name) >= 0 || HIGH.rank(name) >= 0 || LOW.rank(name) >= 0)) {
            return -1;
        }
        return found.stream()
                .filter(word -> !isTicker(word, found))
                .mapToInt(words::indexOf)
                .filter(rank -> rank >= 0)
                .min()
                .orElse(-1);
    }

    /** A lone letter is a price only as the whole name, not in "C.Open". */
    private static boolean isTicker(String word, List<String> name) {
        return word.length() == 1 && name.size() > 1;
    }

    private static List<String> wordsOf(String name) {
        return WORD_BREAK
                .splitAsStream(NUMBERING.matcher(name).replaceFirst(""))
                .filter(word -> !word.isEmpty())
                .map(Names::fold)
                .toList();
    }
}
