package org.wavelets.contracts;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.knime.core.node.port.PortType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;
import org.wavelets.knime.dialog.AnalysisParameters;

/** The nodes as a saved workflow holds them: factory, ports, setting keys and stored values. */
final class Nodes {
    private static final Pattern FACTORY = Pattern.compile("factory-class=\"(.*?)\"");
    private static final Schema INPUT = new Schema(Stream.of("open", "high", "low", "close")
            .map(name -> new Schema.Column(name, Schema.Kind.NUMBER))
            .toList());

    private Nodes() {}

    static List<String> of(Path root) throws IOException, ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        for (String factory : FACTORY.matcher(Files.readString(root.resolve("org.wavelets.knime/plugin.xml")))
                .results()
                .map(match -> match.group(1))
                .toList()) {
            lines.addAll(of(factory, ((DefaultNodeFactory) create(Class.forName(factory))).node()));
        }
        return lines;
    }

    static List<String> of(String factory, DefaultNode node) throws ReflectiveOperationException {
        List<String> facts = new ArrayList<>();
        addPorts("input", node.callsOf("addInputPort"), facts);
        addPorts("output", node.callsOf("addOutputPort"), facts);
        Class<?> parameters = (Class<?>) node.callsOf("parametersClass").get(0).get(0);
        addSettings(parameters, facts);
        addColumns((AnalysisParameters) create(parameters), facts);
        return facts.stream().map(fact -> "node " + factory + ": " + fact).toList();
    }

    /** The count is a fact too, since one more fixed port breaks the workflows that were saved without it. */
    private static void addPorts(String side, List<List<Object>> ports, List<String> facts) {
        facts.add("has exactly " + ports.size() + " fixed " + side + (ports.size() == 1 ? " port" : " ports"));
        for (int port = 0; port < ports.size(); port++) {
            List<Object> added = ports.get(port);
            facts.add(side + " " + (port + 1) + " is the " + ((PortType) added.get(2)).name() + " " + added.get(0));
        }
    }

    private static void addSettings(Class<?> parameters, List<String> facts) throws ReflectiveOperationException {
        for (Field field : Stream.<Class<?>>iterate(parameters, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Persist.class))
                .sorted(Comparator.comparing(Nodes::keyOf))
                .toList()) {
            facts.add("setting " + keyOf(field) + " is stored as "
                    + field.getType().getSimpleName());
            ChoicesProvider provider = field.getAnnotation(ChoicesProvider.class);
            if (provider != null) {
                ((StringChoicesProvider) create(provider.value()))
                        .computeState(port -> Optional.empty())
                        .forEach(choice -> facts.add("setting " + keyOf(field) + " may be " + choice.id()));
            }
        }
    }

    /** The commands' lines have the columns' names. Here are their types, and the table at each port. */
    private static void addColumns(AnalysisParameters defaults, List<String> facts) {
        int port = 1;
        for (TableSpec table : defaults.job(INPUT).tables()) {
            facts.add("output " + port + " holds " + table.name());
            for (OutputColumn column : table.columns()) {
                facts.add("output " + port + " has " + column.name() + " of type " + column.type());
            }
            port++;
        }
    }

    private static String keyOf(Field field) {
        return field.getAnnotation(Persist.class).configKey();
    }

    private static Object create(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
