package org.wavelets.engine.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Adds KNIME's own nodes to a workflow. Files lie in the workflow's data area, so they travel with it. */
public final class StockNodes {

    private static final String BASE = "org.knime.base.node.";
    private static final String DATA_AREA = "knime.workflow.data";

    private StockNodes() {}

    /** Copies the file into the workflow, and adds a CSV Reader that has read it. */
    public static Node csvReader(Workflow workflow, Path csv) throws Exception {
        String name = csv.getFileName().toString();
        Path data = Files.createDirectories(workflow.folder().resolve("data"));
        Files.copy(csv, data.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        Node reader = workflow.add(BASE + "io.filehandling.csv.reader.CSVTableReaderNodeFactory");
        // The defaults as KNIME 5.8 saves them. Later versions lay theirs out anew, but still load these.
        NodeSettings settings = new NodeSettings("model");
        NodeSettings.loadFromXML(StockNodes.class.getResourceAsStream("csv-reader.xml"))
                .copyTo(settings);
        return reader.load(pointAt(settings, "settings/file_selection/", name)).execute();
    }

    /** Adds a CSV Writer for the first port of {@code source}, which replaces its file on each run. */
    public static Node csvWriter(Workflow workflow, Node source, String name) throws Exception {
        String chooser = "settings/file_chooser_settings/";
        Node writer = workflow.add(BASE + "io.filehandling.csv.writer.CSVWriter2NodeFactory", source);
        return writer.load(pointAt(writer.settings(), chooser, name)).set(chooser + "if_path_exists", "overwrite");
    }

    public static Node groupLoopStart(Workflow workflow, Node source, String column) throws Exception {
        return workflow.add(BASE + "meta.looper.group.GroupLoopStartNodeFactory", source)
                .set(Map.of(
                        "categoryColumns/manualFilter/manuallySelected",
                        List.of(column),
                        "categoryColumns/manualFilter/manuallyDeselected",
                        List.of(),
                        "categoryColumns/manualFilter/includeUnknownColumns",
                        false));
    }

    /** Adds a Loop End that collects the first port of {@code source}, without an iteration column. */
    public static Node loopEnd(Workflow workflow, Node source) throws Exception {
        return workflow.add(BASE + "meta.looper.LoopEndDynamicNodeFactory", source)
                .set("addIterationColumn", false);
    }

    private static NodeSettings pointAt(NodeSettings settings, String chooser, String file)
            throws InvalidSettingsException {
        Settings.put(settings, chooser + "file_system_chooser__Internals/convenience_fs_category", "RELATIVE");
        Settings.put(settings, chooser + "file_system_chooser__Internals/relative_to", DATA_AREA);
        Settings.put(settings, chooser + "path/file_system_type", "RELATIVE");
        Settings.put(settings, chooser + "path/file_system_specifier", DATA_AREA);
        Settings.put(settings, chooser + "path/path", file);
        return settings;
    }
}
