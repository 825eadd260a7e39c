package org.knime.node;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.NodeFactory;

/** Stands in for KNIME's builder, and records what a factory tells it. */
public final class DefaultNode {
    private final List<Call> calls = new ArrayList<>();

    private record Call(String method, List<Object> arguments) {}

    public static RequireName create() {
        return new DefaultNode().recorder(RequireName.class);
    }

    /** The arguments of each call of a method, in order. */
    public List<List<Object>> callsOf(String method) {
        return calls.stream()
                .filter(call -> call.method().equals(method))
                .map(Call::arguments)
                .toList();
    }

    public DefaultNode nodeType(NodeFactory.NodeType type) {
        return this;
    }

    public DefaultNode keywords(String... keywords) {
        return this;
    }

    private <T> T recorder(Class<T> stage) {
        return stage.cast(
                Proxy.newProxyInstance(stage.getClassLoader(), new Class<?>[] {stage}, (proxy, method, arguments) -> {
                    calls.add(new Call(method.getName(), List.of(arguments)));
                    descend(method.getName(), arguments[0]);
                    Class<?> next = method.getReturnType();
                    return next.isInterface() ? recorder(next) : next == DefaultNode.class ? this : null;
                }));
    }

    /** The ports and the model are described in callbacks. */
    @SuppressWarnings("unchecked")
    private void descend(String method, Object callback) {
        if (method.equals("ports")) {
            ((Consumer<Object>) callback).accept(recorder(RequirePorts.PortsAdder.class));
        } else if (method.equals("model")) {
            ((Function<Object, ?>) callback).apply(recorder(DefaultModel.RequireModelParameters.class));
        }
    }

    public interface RequireName {
        RequireIcon name(String name);
    }

    public interface RequireIcon {
        RequireShortDescription icon(String icon);
    }

    public interface RequireShortDescription {
        RequireFullDescription shortDescription(String text);
    }

    public interface RequireFullDescription {
        RequireSinceVersion fullDescription(String text);
    }

    public interface RequireSinceVersion {
        RequirePorts sinceVersion(int major, int minor, int revision);
    }

    public interface RequireModel {
        DefaultNode model(Function<DefaultModel.RequireModelParameters, DefaultModel> model);
    }
}
