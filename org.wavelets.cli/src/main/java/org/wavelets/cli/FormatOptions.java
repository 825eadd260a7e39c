package org.wavelets.cli;

import java.nio.charset.Charset;
import java.util.List;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.DecimalMark;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how the input file is written. */
final class FormatOptions {
    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What separates the cells: one character, or `comma`, `semicolon`, `tab` or `space`.")
    private String separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            converter = Mark.class,
            description = "The decimal mark: `point` as in 1,234.5, `comma` as in 1.234,5, or `auto`.")
    private DecimalMark decimal = DecimalMark.AUTO;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text encoding, such as `windows-1250`.",
            converter = Encoding.class)
    private Charset encoding;

    @Option(
            names = "--header-line",
            paramLabel = "N",
            description = "The line that holds the column names, or 0 if there is none.")
    private Integer headerLine;

    CsvOptions toCsvOptions(List<String> namedColumns) {
        if (headerLine != null && headerLine < 0) {
            throw new SettingException(
                    "header-line",
                    "--header-line must be a line number from 1, or 0 for none, but is " + headerLine + ".");
        }
        return new CsvOptions(
                separator == null ? null : separatorCharacter(), encoding, headerLine, decimal, namedColumns);
    }

    private char separatorCharacter() {
        String character =
                switch (Names.fold(separator)) {
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    case "tab", "\\t" -> "\t";
                    case "space" -> " ";
                    default -> separator;
                };
        if (character.length() != 1 || "\"\r\n".contains(character)) {
            throw new SettingException(
                    "separator",
                    Messages.quote(separator)
                            + " cannot be the --separator. Give one character, or comma, semicolon, tab or space.");
        }
        return character.charAt(0);
    }

    static final class Mark implements ITypeConverter<DecimalMark> {
        @Override
        public DecimalMark convert(String text) {
            return Choice.parse("--decimal", text, DecimalMark.values(), mark -> Names.fold(mark.name()));
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        Messages.quote(name) + " is no known encoding. Try UTF-8, windows-1250 or Shift_JIS.");
            }
        }
    }
}
