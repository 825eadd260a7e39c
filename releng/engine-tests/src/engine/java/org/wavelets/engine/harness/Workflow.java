package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.TableBackend;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.data.container.BufferedTableBackend;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow in KNIME's own {@link WorkflowManager}, in a temporary folder. */
public final class Workflow implements AutoCloseable {

    private final Path folder;
    private final List<String> fedTables = new ArrayList<>();
    private WorkflowManager manager;

    private Workflow(Path folder) {
        this.folder = folder;
    }

    public static Workflow create() throws Exception {
        return create("Test");
    }

    public static Workflow create(String name) throws Exception {
        Workflow workflow = new Workflow(
                Files.createDirectory(Files.createTempDirectory("workflow").resolve(name)));
        workflow.manager =
                WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(workflow.context()));
        // KNIME falls back to its row backend if it lacks the one that it was asked for.
        assertEquals(
                System.getProperty("knime.tablebackend"),
                backend().getClass().getName(),
                "This KNIME lacks the table backend");
        workflow.save();
        return workflow;
    }

    /** Imports a .knwf file, which must load without a warning. */
    public static Workflow open(Path archive) throws Exception {
        Path parent = Files.createTempDirectory("workflow");
        FileUtil.unzip(archive.toFile(), parent.toFile());
        Workflow workflow = new Workflow(parent.toFile().listFiles()[0].toPath());
        workflow.load();
        return workflow;
    }

    /** Finds a factory as KNIME does, through the extension registry. */
    public static NodeFactory<?> factory(String className) throws Exception {
        return NodeFactoryProvider.getInstance()
                .getNodeFactory(className)
                .orElseThrow(() -> new AssertionError("No node is registered as " + className));
    }

    /** Adds a node that gives this table. */
    public Node feed(Table table) throws Exception {
        String key = FeedNodeFactory.register(table);
        fedTables.add(key);
        return add(FeedNodeFactory.class.getName()).set(FeedNodeFactory.KEY, key);
    }

    public Node add(String factoryClass) throws Exception {
        return new Node(this, manager.createAndAddNode(factory(factoryClass)).getIndex());
    }

    /** Adds a node, connected to the first port of {@code source}. */
    public Node add(String factoryClass, Node source) throws Exception {
        return add(factoryClass).connect(source, 0);
    }

    /** Adds a node that is fed this table. */
    public Node add(String factoryClass, Table input) throws Exception {
        return add(factoryClass, feed(input));
    }

    public List<Node> nodes() {
        return manager.getNodeContainers().stream()
                .map(container -> new Node(this, container.getID().getIndex()))
                .toList();
    }

    /** Defines or changes a workflow variable: a String, Integer, Long, Double, Boolean or list of strings. */
    public void variable(String name, Object value) {
        manager.addWorkflowVariables(false, flowVariable(name, value));
    }

    /** Executes every node, and fails with their messages unless all succeed. */
    public void execute() {
        assertTrue(manager.executeAllAndWaitUntilDone(), this::messages);
    }

    public void reset() {
        manager.resetAndConfigureAll();
    }

    public void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves the workflow, and writes it with its tables to a .knwf file with KNIME's own exporter. */
    public void export(Path archive) throws Exception {
        assertTrue(
                KNIMEConstants.VERSION.startsWith("5.8.0."),
                "Write workflows with KNIME 5.8.0: a batch executor refuses what a later version has saved");
        save();
        Files.createDirectories(archive.getParent());
        try (OutputStream out = Files.newOutputStream(archive)) {
            WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> {});
        }
        assertTrue(WorkflowExporter.hasZipSingleRootFolder(archive));
    }

    /** Saves, closes and loads the workflow. Its {@link Node} handles stay valid. */
    public void reload() throws Exception {
        save();
        WorkflowManager.ROOT.removeProject(manager.getID());
        load();
    }

    public static boolean hasRowBackend() {
        return backend() instanceof BufferedTableBackend;
    }

    public Path folder() {
        return folder;
    }

    public WorkflowManager manager() {
        return manager;
    }

    @Override
    public void close() {
        manager.getParent().cancelExecution(manager);
        WorkflowManager.ROOT.removeProject(manager.getID());
        fedTables.forEach(FeedNodeFactory::forget);
        FileUtil.deleteRecursively(folder.getParent().toFile());
    }

    String messages() {
        StringBuilder text = new StringBuilder();
        for (NodeContainer node : manager.getNodeContainers()) {
            text.append("%n%s is %s. %s"
                    .formatted(
                            node.getName(),
                            node.getNodeContainerState(),
                            node.getNodeMessage().getMessage()));
        }
        return text.toString();
    }

    private void load() throws Exception {
        WorkflowLoadResult result =
                WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
        manager = result.getWorkflowManager();
        String problems = result.getFilteredError("", LoadResultEntryType.Warning);
        assertEquals(LoadResultEntryType.Ok, result.getType(), problems);
    }

    private WorkflowContextV2 context() {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(
                        executor -> executor.withUserId("wavelets").withLocalWorkflowPath(folder))
                .withLocalLocation()
                .build();
    }

    private static TableBackend backend() {
        return TableBackendRegistry.getInstance().getDefaultBackendForNewWorkflows();
    }

    private static FlowVariable flowVariable(String name, Object value) {
        if (value instanceof Integer number) {
            return new FlowVariable(name, number);
        } else if (value instanceof Double number) {
            return new FlowVariable(name, number);
        } else if (value instanceof Long number) {
            return new FlowVariable(name, VariableType.LongType.INSTANCE, number);
        } else if (value instanceof Boolean flag) {
            return new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
        } else if (value instanceof List<?> texts) {
            return new FlowVariable(name, VariableType.StringArrayType.INSTANCE, texts.toArray(String[]::new));
        }
        return new FlowVariable(name, (String) value);
    }
}
