package org.wavelets.engine.nodes;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.Workflow;

/** Nodes that do no mathematics, to measure ours against. Their values are as hard to compress as real results. */
final class Yardsticks {
    private Yardsticks() {}

    /** Makes noise in "close" and "other", for groups in "id" that take turns row by row. */
    static Node source(Workflow workflow, int rows, int groups) {
        DataTableSpec spec = new DataTableSpec(
                new String[] {"id", "close", "other"}, new DataType[] {IntCell.TYPE, DoubleCell.TYPE, DoubleCell.TYPE});
        return add(workflow, spec, ports -> ports.addOutputTable("Noise", ""), (in, out) -> {
            BufferedDataContainer container = in.getExecutionContext()
                    .createDataContainer(
                            spec,
                            DataContainerSettings.builder()
                                    .withCheckDuplicateRowKeys(false)
                                    .build());
            SplittableRandom random = new SplittableRandom(1);
            for (long row = 0; row < rows; row++) {
                container.addRowToTable(new DefaultRow(
                        RowKey.createRowKey(row),
                        new IntCell((int) (row % groups)),
                        new DoubleCell(100 + random.nextGaussian()),
                        new DoubleCell(100 + random.nextGaussian())));
            }
            container.close();
            out.setOutData(0, container.getTable());
        });
    }

    /** Reads "close" and appends so many columns of doubles. */
    static Node appender(Workflow workflow, Node source, int width) {
        DataColumnSpec[] columns = IntStream.range(0, width)
                .mapToObj(column -> new DataColumnSpecCreator("new " + column, DoubleCell.TYPE).createSpec())
                .toArray(DataColumnSpec[]::new);
        return add(workflow, null, ports -> ports.addInputTable("Noise", "").addOutputTable("Wider", ""), (in, out) -> {
                    BufferedDataTable table = in.getInTable(0);
                    double[] values = read(table);
                    ColumnRearranger rearranger = new ColumnRearranger(table.getDataTableSpec());
                    rearranger.append(new AbstractCellFactory(columns) {
                        @Override
                        public DataCell[] getCells(DataRow row, long index) {
                            DataCell[] cells = new DataCell[width];
                            Arrays.setAll(cells, column -> new DoubleCell(values[(int) index] / (column + Math.PI)));
                            return cells;
                        }
                    });
                    ExecutionContext context = in.getExecutionContext();
                    out.setOutData(0, context.createColumnRearrangeTable(table, rearranger, context));
                })
                .connect(source, 0);
    }

    private static double[] read(BufferedDataTable table) {
        int column = table.getDataTableSpec().findColumnIndex("close");
        double[] values = new double[(int) table.size()];
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(column))) {
            Arrays.setAll(
                    values,
                    row -> cursor.forward().<DoubleValue>getValue(column).getDoubleValue());
        }
        return values;
    }

    private static Node add(
            Workflow workflow,
            DataTableSpec output,
            Consumer<RequirePorts.PortsAdder> ports,
            DefaultModel.ExecuteConsumer work) {
        DefaultNode node = DefaultNode.create()
                .name("Yardstick")
                .icon("")
                .shortDescription("")
                .fullDescription("")
                .sinceVersion(5, 8, 0)
                .ports(ports)
                .model(model -> model.withoutParameters()
                        .configure((in, out) -> out.setOutSpec(0, output))
                        .execute(work));
        NodeID id = workflow.manager().createAndAddNode(new DefaultNodeFactory(node) {});
        return workflow.nodes().stream()
                .filter(added -> added.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
