package org.wavelets.engine.harness;

import java.io.File;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A source node that gives a test's table. Its settings hold the table's key, so it survives saving and loading. */
@SuppressWarnings("removal") // NodeFactory still makes every subclass implement its deprecated methods.
public final class FeedNodeFactory extends NodeFactory<NodeModel> {

    static final String KEY = "table";

    private static final Map<String, Table> TABLES = new ConcurrentHashMap<>();

    static String register(Table table) {
        String key = UUID.randomUUID().toString();
        TABLES.put(key, table);
        return key;
    }

    static void forget(String key) {
        TABLES.remove(key);
    }

    @Override
    public NodeModel createNodeModel() {
        return new Model();
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        return null;
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        return null;
    }

    private static final class Model extends NodeModel {

        private String key = "";

        Model() {
            super(0, 1);
        }

        @Override
        protected DataTableSpec[] configure(DataTableSpec[] inputs) {
            return new DataTableSpec[] {
                TABLES.containsKey(key) ? TABLES.get(key).spec() : null
            };
        }

        @Override
        protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
            BufferedDataContainer container =
                    context.createDataContainer(TABLES.get(key).spec());
            TABLES.get(key).rows().forEach(container::addRowToTable);
            container.close();
            return new BufferedDataTable[] {container.getTable()};
        }

        @Override
        protected void saveSettingsTo(NodeSettingsWO settings) {
            settings.addString(KEY, key);
        }

        @Override
        protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
            settings.getString(KEY);
        }

        @Override
        protected void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
            key = settings.getString(KEY);
        }

        @Override
        protected void loadInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void saveInternals(File folder, ExecutionMonitor monitor) {}

        @Override
        protected void reset() {}
    }
}
