package org.wavelets.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wavelets.analysis.table.Schema.Kind;
import org.wavelets.knime.adapter.CellFormat;

/** Lists of the input's columns. */
public abstract class ColumnChoices implements StringChoicesProvider {
    // A drop-down list would show an empty id as "No value selected", so these two stand for no column.
    public static final String NONE = "<none>";
    public static final String AUTOMATIC = "<auto>";

    private final Predicate<Kind> kinds;
    private final List<StringChoice> leading;

    private ColumnChoices(Predicate<Kind> kinds, StringChoice... leading) {
        this.kinds = kinds;
        this.leading = List.of(leading);
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return Stream.concat(leading.stream(), namesOf(input, kinds).map(name -> new StringChoice(name, name)))
                .toList();
    }

    /** The name in a stored setting, or the empty one if it names no column. */
    public static String chosen(String name) {
        return name == null || name.equals(NONE) || name.equals(AUTOMATIC) ? "" : name;
    }

    /** The names in a stored list. An empty string variable becomes a list of one empty name, which chooses none. */
    public static List<String> chosen(String[] names) {
        return Stream.ofNullable(names)
                .flatMap(Arrays::stream)
                .map(ColumnChoices::chosen)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    static Stream<String> namesOf(NodeParametersInput input, Predicate<Kind> kinds) {
        return input.getInTableSpec(0).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> kinds.test(CellFormat.of(column).kind()))
                .map(DataColumnSpec::getName);
    }

    /** Every column. */
    public static final class All extends ColumnChoices {
        All() {
            super(kind -> true);
        }
    }

    /** The numeric columns. */
    public static final class Numbers extends ColumnChoices {
        Numbers() {
            super(Kind.NUMBER::equals);
        }
    }

    /** The numeric columns, or a guess. */
    public static final class NumbersOrGuess extends ColumnChoices {
        NumbersOrGuess() {
            super(Kind.NUMBER::equals, new StringChoice(AUTOMATIC, "Automatic"));
        }
    }

    /** The columns that can order rows, or none. */
    public static final class Times extends ColumnChoices {
        Times() {
            super(kind -> kind != Kind.OTHER, new StringChoice(NONE, "None (row order)"));
        }
    }
}
