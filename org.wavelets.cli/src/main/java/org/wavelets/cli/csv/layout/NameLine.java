package org.wavelets.cli.csv.layout;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavelets.analysis.DataException;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.FileRows;
import org.wavelets.cli.csv.text.TextSource;

/** Splits a line of names that need not be written like the rows below it. */
final class NameLine {
    /** A unit in brackets belongs to the name before it. */
    private static final Pattern SPACE_BETWEEN_NAMES = Pattern.compile("\\s+(?![\\s(\\[])(?![^(\\[]*[)\\]])");

    private static final Pattern WIDE_SPACE = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern PUNCTUATION = Pattern.compile("\\s*[,;|]\\s*");
    private static final Pattern PROSE = Pattern.compile(".*(\\p{Ll}{4}\\.|!)|\\S+( \\S+){0,2} ?[:=] .*");

    private static final Pattern INTRODUCTION = Pattern.compile("(?i)^(columns?|fields|column names) ?: *");

    private NameLine() {}

    /** The names, if some way of splitting the line gives one for each column. */
    static Optional<List<String>> fitted(String line, char separator, int width) {
        String text = INTRODUCTION.matcher(line.strip()).replaceFirst("");
        if (PROSE.matcher(text).matches()) {
            return Optional.empty();
        }
        Stream<List<String>> loosely =
                Stream.of(PUNCTUATION, WIDE_SPACE, SPACE_BETWEEN_NAMES).map(between -> List.of(between.split(text)));
        return (separator == ' '
                        ? Stream.concat(loosely, asCells(line, separator, width))
                        : Stream.concat(asCells(line, separator, width), loosely))
                .filter(names -> names.size() == width && names.stream().anyMatch(CellText::isWord))
                .findFirst();
    }

    /** The text of a line, counted from 1. */
    static String read(TextSource text, long line) throws IOException {
        return new BufferedReader(text.rewind())
                .lines()
                .skip(line - 1)
                .findFirst()
                .orElse("");
    }

    /** An empty cell at either end is what is left of a # that stood alone, or a separator that ends the line. */
    private static Stream<List<String>> asCells(String text, char separator, int width) {
        try {
            List<String> cells = List.of(
                    new FileRows(new StringReader(text), separator, 1).next().cells());
            int from = cells.size() > width && cells.get(0).isEmpty() ? 1 : 0;
            int to = cells.size() - from > width && cells.get(cells.size() - 1).isEmpty() ? 1 : 0;
            return Stream.of(cells.subList(from, cells.size() - to));
        } catch (DataException noCsv) {
            return Stream.empty();
        }
    }
}
