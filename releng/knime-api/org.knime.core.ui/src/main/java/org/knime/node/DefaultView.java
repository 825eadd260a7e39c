package org.knime.node;

import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.page.Page;

public final class DefaultView {
    private DefaultView() {}

    public native <D> DefaultView initialData(Function<RequireInitialData, DefaultInitialData<D>> initialData);

    public interface RequireViewParameters {
        RequireDescription withoutParameters();
    }

    public interface RequireDescription {
        RequirePage description(String description);
    }

    public interface RequirePage {
        DefaultView page(Function<Page.RequireFromFileOrString, Page> page);
    }

    public static final class DefaultInitialData<D> {
        private DefaultInitialData() {}
    }

    public interface RequireInitialData {
        <D> DefaultInitialData<D> data(Function<ViewInput, D> data);
    }

    public interface ViewInput {
        PortObject[] getInternalPortObjects();
    }
}
