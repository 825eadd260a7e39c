package org.wavelets.knime.dialog;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.option.ColumnRole;
import org.wavelets.analysis.option.ValueType;
import org.wavelets.analysis.table.Schema.Kind;
import org.wavelets.knime.adapter.CellFormat;

/** What an option's list offers: its own entries, or the input's columns that fit it. */
public abstract class Choices implements StringChoicesProvider {
    private final ValueType<?> type;

    protected Choices(String command, String key) {
        type = Catalog.get(command).option(key).orElseThrow().type();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return type.columns()
                .map(role -> columns(role, input))
                .orElseGet(() -> type.entries().stream().map(entry -> new StringChoice(entry.id(), entry.label())))
                .toList();
    }

    public static boolean hasTextColumn(NodeParametersInput input) {
        return namesOf(input, Kind.TEXT::equals).findAny().isPresent();
    }

    private Stream<StringChoice> columns(ColumnRole role, NodeParametersInput input) {
        Stream<StringChoice> columns = namesOf(input, kind -> switch (role) {
                    case ANY -> true;
                    case NUMBER -> kind == Kind.NUMBER;
                    case TIME -> kind != Kind.OTHER;
                })
                .map(name -> new StringChoice(name, name));
        if (type.storage() == ValueType.Storage.TEXTS) {
            return columns;
        }
        String unset =
                switch (role) {
                    case ANY -> "None";
                    case NUMBER -> "Automatic";
                    case TIME -> "None (row order)";
                };
        return Stream.concat(Stream.of(new StringChoice(role.unset(), unset)), columns);
    }

    private static Stream<String> namesOf(NodeParametersInput input, Predicate<Kind> kinds) {
        return input.getInTableSpec(0).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> kinds.test(CellFormat.of(column).kind()))
                .map(DataColumnSpec::getName);
    }
}
