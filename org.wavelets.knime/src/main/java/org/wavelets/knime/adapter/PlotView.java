package org.wavelets.knime.adapter;

import java.util.Optional;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultView.ViewInput;
import org.wavelets.analysis.view.Gallery;

/** The data of a node's view, which KNIME keeps with the executed node as a table of one cell. */
final class PlotView {
    private PlotView() {}

    static BufferedDataTable store(Optional<String> view, ExecutionContext context) {
        BufferedDataContainer container = context.createDataContainer(
                new DataTableSpec(new DataColumnSpecCreator("View", StringCell.TYPE).createSpec()),
                DataContainerSettings.builder().build());
        try {
            String data = view.orElseGet(() -> Gallery.notice("Switch on \"Draw the plot\", and run the node again."));
            container.addRowToTable(new DefaultRow(RowKey.createRowKey(0L), new StringCell(data)));
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /** A node that a version without views saved as executed has no data. */
    static String load(ViewInput input) {
        PortObject[] kept = input.getInternalPortObjects();
        if (kept == null || kept.length == 0 || !(kept[0] instanceof BufferedDataTable table)) {
            return Gallery.notice("This node ran before it had a view. Reset it, and run the node again.");
        }
        try (RowCursor rows = table.cursor(TableFilter.materializeCols(0))) {
            StringValue cell = rows.forward().getValue(0);
            return cell.getStringValue();
        }
    }
}
