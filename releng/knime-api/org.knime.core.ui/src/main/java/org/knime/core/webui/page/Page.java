package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
    private Page() {}

    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content);
    }

    public interface RequireRelativePath {
        Page relativePath(String relativePath);
    }

    public interface StringSupplier extends Supplier<String> {}
}
