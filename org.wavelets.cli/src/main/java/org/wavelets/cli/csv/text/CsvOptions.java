package org.wavelets.cli.csv.text;

import java.nio.charset.Charset;
import java.util.List;

/**
 * What the user has said about a file.
 *
 * @param separator null to detect it
 * @param encoding null to detect it
 * @param headerLine the line with the column names, 0 if there is none, null to detect it
 * @param decimal the decimal mark
 * @param namedColumns the columns that the user named, which help to tell the header from the lines around it
 */
public record CsvOptions(
        Character separator, Charset encoding, Integer headerLine, DecimalMark decimal, List<String> namedColumns) {
    /** Everything is detected. */
    public static final CsvOptions DETECT = new CsvOptions(null, null, null, DecimalMark.AUTO, List.of());
}
