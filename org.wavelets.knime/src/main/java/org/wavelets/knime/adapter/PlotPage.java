package org.wavelets.knime.adapter;

import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;
import org.wavelets.analysis.view.ViewPage;

/**
 * Gives a node its view. This is the only class that uses KNIME's internal API, since a view's {@link Page} has no
 * public form. It is loaded only here, so that a change in that API costs the view and not the node.
 */
final class PlotPage {
    private static final String DESCRIPTION = """
        The plot, to explore. Choose the group and series, turn the mouse wheel to zoom in time, drag to move, point
        at a place for its values, and click a sentence to go to its event.\
        """;

    private PlotPage() {}

    static void addTo(DefaultNode node) {
        node.addView(view -> view.withoutParameters()
                .description(DESCRIPTION)
                .page(PlotPage::page)
                .initialData(data -> data.data(PlotView::load)));
    }

    private static Page page(Page.RequireFromFileOrString source) {
        Page.StringSupplier html = ViewPage::embedded;
        return source.fromString(html).relativePath("index.html");
    }
}
