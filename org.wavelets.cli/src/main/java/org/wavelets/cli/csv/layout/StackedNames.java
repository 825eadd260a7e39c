package org.wavelets.cli.csv.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.cli.csv.text.FileRow;

/** The names of a header of several rows, such as a price above each ticker, or a station above each measure. */
final class StackedNames {
    private StackedNames() {}

    /**
     * Joins each column's words from top to bottom. In all rows but the last an empty cell continues the one to its
     * left, as a spreadsheet saves merged cells.
     */
    static List<String> joined(List<FileRow> rows, int width) {
        List<List<String>> parts = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            List<String> words = new ArrayList<>();
            for (int column = 0; column < width; column++) {
                String cell = rows.get(index).cell(column);
                boolean merged = cell.isEmpty() && column > 1 && index < rows.size() - 1;
                words.add(merged ? words.get(column - 1) : cell);
            }
            parts.add(words);
        }
        return IntStream.range(0, width)
                .mapToObj(column -> parts.stream()
                        .map(words -> words.get(column))
                        .filter(word -> !word.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** The number of columns after the first that no name of their own tells apart. */
    static long unclear(List<String> names) {
        List<String> later = names.subList(1, names.size());
        return later.size()
                - later.stream().filter(name -> !name.isEmpty()).distinct().count();
    }
}
