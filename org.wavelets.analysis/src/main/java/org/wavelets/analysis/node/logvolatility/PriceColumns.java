package org.wavelets.analysis.node.logvolatility;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.series.ColumnGuess;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.table.Schema;

/**
 * The price columns and the estimator that they allow. Guessed columns share the stem of a chosen one, so that an
 * adjusted close never meets an unadjusted range, nor one share's close another's.
 */
final class PriceColumns {
    private final Schema schema;
    private final List<Integer> candidates;
    private final Map<Price, Integer> chosen = new EnumMap<>(Price.class);
    private final Map<Price, Integer> columns;
    private final Method method;

    PriceColumns(LogVolatilitySettings settings, InputSettings input, Schema schema) {
        this.schema = schema;
        for (Price price : Price.values()) {
            if (!price.chosenIn(settings).isEmpty()) {
                choose(price, schema.findNumbers(price.id(), price.chosenIn(settings)));
            }
        }
        Set<Integer> taken = new HashSet<>(chosen.values());
        input.groups().forEach(group -> taken.add(schema.find("group", group)));
        input.times().forEach(time -> taken.add(schema.find("time", time)));
        candidates = ColumnGuess.series(schema, taken);
        columns = withSiblings(chosen.isEmpty() ? Map.of(Price.CLOSE, guessClose()) : chosen);
        method = resolve(settings.method());
        Set<Price> needed =
                switch (method) {
                    case GARMAN_KLASS -> EnumSet.allOf(Price.class);
                    case SQUARED_RETURN -> EnumSet.of(Price.OPEN, Price.CLOSE);
                    default -> EnumSet.of(Price.CLOSE);
                };
        needed.forEach(this::require);
        columns.keySet().retainAll(needed);
    }

    /** Never automatic, and squared-return only from open to close. */
    Method method() {
        return method;
    }

    /** The columns that the method reads, in the order open, high, low, close. */
    List<Integer> indices() {
        return List.copyOf(columns.values());
    }

    Optional<String> guess() {
        String guessed = columns.keySet().stream()
                .filter(price -> !chosen.containsKey(price))
                .map(price -> Messages.quote(name(columns.get(price))) + " as the " + price.id())
                .collect(Collectors.joining(", "));
        return guessed.isEmpty()
                ? Optional.empty()
                : Optional.of("The method is " + method.id() + ", with " + guessed + ".");
    }

    private void choose(Price price, int column) {
        if (chosen.containsValue(column)) {
            throw new SettingException(
                    price.id(),
                    Messages.format(
                            "Column \"%s\" is chosen for two prices. Choose another for the %s, or leave it empty.",
                            name(column), price.id()));
        }
        chosen.put(price, column);
    }

    /** The close with the most siblings and then the plainest name, or else the likeliest series. */
    private int guessClose() {
        return candidates.stream()
                .filter(column -> Price.CLOSE.rank(name(column)) >= 0)
                .min(Comparator.comparingInt((Integer column) ->
                                -withSiblings(Map.of(Price.CLOSE, column)).size())
                        .thenComparingInt(column -> Price.stem(name(column)).isEmpty() ? 0 : 1)
                        .thenComparingInt(column -> Price.CLOSE.rank(name(column))))
                .or(() -> candidates.stream()
                        .filter(column -> ColumnGuess.isMeasured(schema.column(column)))
                        .findFirst())
                .orElseThrow(() -> new DataException(
                        Price.CLOSE.id(),
                        "The table has no numeric column that could hold closing prices. Choose it, or convert it to"
                                + " numbers first."));
    }

    private Map<Price, Integer> withSiblings(Map<Price, Integer> known) {
        Map<Price, Integer> all = new EnumMap<>(known);
        Set<String> stems =
                known.values().stream().map(column -> Price.stem(name(column))).collect(Collectors.toSet());
        Predicate<Integer> free = column -> !all.containsValue(column);
        for (Price price : EnumSet.complementOf(EnumSet.copyOf(known.keySet()))) {
            candidates.stream()
                    .filter(free.and(column -> price.rank(name(column)) >= 0))
                    .filter(column -> stems.contains(Price.stem(name(column))))
                    .min(Comparator.comparingInt(column -> price.rank(name(column))))
                    .ifPresent(column -> all.put(price, column));
        }
        return all;
    }

    private Method resolve(Method asked) {
        boolean wantsRange = chosen.containsKey(Price.HIGH) || chosen.containsKey(Price.LOW);
        if (asked == Method.AUTO && (wantsRange || columns.size() == Price.values().length)) {
            return Method.GARMAN_KLASS;
        }
        if (asked == Method.AUTO || asked == Method.SQUARED_RETURN) {
            return columns.containsKey(Price.OPEN) ? Method.SQUARED_RETURN : Method.CLOSE_TO_CLOSE;
        }
        return asked;
    }

    private void require(Price price) {
        if (!columns.containsKey(price)) {
            throw new SettingException(
                    price.id(),
                    Messages.format(
                            "The method %s needs the %s price, and no numeric column's name says that it holds it."
                                    + " Choose the column%s.",
                            method.id(), price.id(), price == Price.CLOSE ? "" : ", or use the method close-to-close"));
        }
    }

    private String name(int column) {
        return schema.column(column).name();
    }
}
