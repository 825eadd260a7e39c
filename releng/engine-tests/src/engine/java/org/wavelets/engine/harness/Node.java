package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node in a {@link Workflow}. Ports count from 0, without KNIME's hidden flow variable port. */
public final class Node {

    private static final String MODEL = "model";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Workflow workflow;
    private final int index;

    Node(Workflow workflow, int index) {
        this.workflow = workflow;
        this.index = index;
    }

    /** Connects a port of {@code source} to this node's first input. */
    public Node connect(Node source, int port) {
        manager().addConnection(source.id(), port + 1, id(), 1);
        return this;
    }

    /** The model's settings as KNIME saves them: a copy, which {@link #load} takes back. */
    public NodeSettings settings() throws InvalidSettingsException {
        return container().getNodeSettings().getNodeSettings(MODEL);
    }

    /** Every setting by its path; see {@link Settings#flatten}. */
    public Map<String, Object> values() throws InvalidSettingsException {
        return Settings.flatten(settings());
    }

    /** Replaces the model's settings, or throws the node's objection. */
    public Node load(NodeSettings model) throws InvalidSettingsException {
        NodeSettings all = container().getNodeSettings();
        model.copyTo(all.addNodeSettings(MODEL));
        manager().loadNodeSettings(id(), all);
        return this;
    }

    public Node set(String path, Object value) throws InvalidSettingsException {
        return set(Map.of(path, value));
    }

    /** Changes several existing settings at once. */
    public Node set(Map<String, ?> changes) throws InvalidSettingsException {
        NodeSettings model = settings();
        Map<String, Object> known = Settings.flatten(model);
        for (Map.Entry<String, ?> change : changes.entrySet()) {
            assertTrue(known.containsKey(change.getKey()), () -> "No setting " + change.getKey() + " in " + known);
            Settings.put(model, change.getKey(), change.getValue());
        }
        return load(model);
    }

    /** Lets a flow variable control a setting. */
    public Node control(String path, String variable) throws InvalidSettingsException {
        NodeSettings all = container().getNodeSettings();
        Settings.put(all, "variables/version", "V_2019_09_13");
        Settings.put(all, "variables/tree/" + path + "/used_variable", variable);
        Settings.put(all, "variables/tree/" + path + "/exposed_variable", null);
        manager().loadNodeSettings(id(), all);
        return this;
    }

    /** Chooses the memory policy "Write tables to disc". */
    public Node writeTablesToDisk() throws InvalidSettingsException {
        NodeSettings all = container().getNodeSettings();
        Settings.put(all, "internal_node_subsettings/memory_policy", "CacheOnDisc");
        manager().loadNodeSettings(id(), all);
        return this;
    }

    /** Executes the node and those before it, and fails with their messages unless all succeed. */
    public Node execute() throws InterruptedException {
        start().await();
        assertTrue(isExecuted(), workflow::messages);
        return this;
    }

    /** Tries to execute a node that must not configure or must fail, and returns its message. */
    public String failure() throws InterruptedException {
        start().await();
        assertFalse(isExecuted(), "The node executed");
        return message();
    }

    public Node start() {
        manager().executeUpToHere(id());
        return this;
    }

    public Node cancel() {
        manager().cancelExecution(container());
        return this;
    }

    /** Waits until nothing in the workflow is executing. */
    public Node await() throws InterruptedException {
        assertTrue(manager().waitWhileInExecution(4, TimeUnit.MINUTES), workflow::messages);
        return this;
    }

    public boolean isExecuted() {
        return container().getNodeContainerState().isExecuted();
    }

    /** The warning or error that the node shows, or an empty string. */
    public String message() {
        return container().getNodeMessage().getMessage();
    }

    /** The columns that a port announces, also before execution; null if it announces none. */
    public DataTableSpec spec(int port) {
        return (DataTableSpec) port(port).getPortObjectSpec();
    }

    public Table table(int port) {
        return Table.copyOf((BufferedDataTable) port(port).getPortObject());
    }

    /** The PNG image at the last port. */
    public byte[] plot() {
        ImagePortObject image =
                (ImagePortObject) port(container().getNrOutPorts() - 2).getPortObject();
        return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
    }

    /** What KNIME sends to the dialog's front end: {@code data}, {@code schema}, {@code ui_schema} and more. */
    public JsonNode dialog() throws IOException {
        JsonNode answer = JSON.readTree(dialogServices().callInitialDataService(NodeWrapper.of(container())));
        assertTrue(answer.has("result"), answer::toString);
        return answer.get("result");
    }

    /** Presses OK in the dialog with this form data, and returns KNIME's answer. */
    public JsonNode apply(JsonNode data) throws IOException {
        ObjectNode request = JSON.createObjectNode().set("data", data);
        request.putObject("flowVariableSettings");
        return JSON.readTree(dialogServices().callApplyDataService(NodeWrapper.of(container()), request.toString()));
    }

    public NativeNodeContainer container() {
        return (NativeNodeContainer) manager().getNodeContainer(id());
    }

    public NodeID id() {
        return manager().getID().createChild(index);
    }

    private NodeOutPort port(int port) {
        return container().getOutPort(port + 1);
    }

    private WorkflowManager manager() {
        return workflow.manager();
    }

    private static DataServiceManager<NodeWrapper> dialogServices() {
        return NodeDialogManager.getInstance().getDataServiceManager();
    }
}
