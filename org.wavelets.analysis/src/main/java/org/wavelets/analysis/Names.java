package org.wavelets.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matching what the user typed against the names that exist. */
public final class Names {
    private static final int LONGEST_COMPARED = 200;
    private static final Pattern WAVELET_BY_MOMENTS = Pattern.compile("(db|sym)(\\d{1,2})");

    private Names() {}

    /** A name without its padding and case. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The candidate that takes the fewest edits to reach. */
    private static Optional<String> nearest(String name, Collection<String> candidates) {
        String typed = comparable(name);
        return candidates.stream().min(Comparator.comparingDouble(known -> unlikeness(typed, comparable(known))));
    }

    /** A sentence that offers the nearest candidate, with a leading space; empty if there is none. */
    public static String suggestion(String name, List<String> candidates) {
        return nearest(name, candidates)
                .map(known -> " Did you mean " + Messages.quote(known) + "?")
                .orElse("");
    }

    /** Adds the name to those taken, numbered as KNIME does if it is there already, and returns what was added. */
    public static String claim(String name, Set<String> taken) {
        String claimed = name;
        for (int number = 1; !taken.add(claimed); number++) {
            claimed = name + " (#" + number + ")";
        }
        return claimed;
    }

    // PyWavelets and MATLAB count vanishing moments: their db4 is our d8, though d4 looks nearer.
    static String byFilterLength(String typed) {
        Matcher foreign = WAVELET_BY_MOMENTS.matcher(typed);
        if (!foreign.matches()) {
            return typed;
        }
        int length = 2 * Integer.parseInt(foreign.group(2));
        return length == 2 ? "haar" : ("sym".equals(foreign.group(1)) && length >= 8 ? "la" : "d") + length;
    }

    private static String comparable(String name) {
        String folded = fold(name);
        return folded.substring(0, Math.min(folded.length(), LONGEST_COMPARED));
    }

    // "close" is nearer to "close/last" than to "low", though it takes more edits.
    private static double unlikeness(String typed, String known) {
        double edits = editDistance(typed, known);
        return typed.length() > 2 && known.contains(typed) ? edits / known.length() : edits;
    }

    private static int editDistance(String from, String to) {
        int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int k = 1; k <= to.length(); k++) {
                int replacement = diagonal + (from.charAt(i - 1) == to.charAt(k - 1) ? 0 : 1);
                diagonal = costs[k];
                costs[k] = Math.min(replacement, Math.min(costs[k], costs[k - 1]) + 1);
            }
        }
        return costs[to.length()];
    }
}
