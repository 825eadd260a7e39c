package org.wavelets.engine.examples;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeAnnotation;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.Workflow;

/** Lays a workflow out on a grid: a heading, then rows of up to three nodes with a note to their right. */
record Canvas(Workflow workflow) {

    private static final int COLUMN = 200;
    private static final int ROW = 200;
    private static final int MARGIN = 20;
    private static final int NOTE_LEFT = 3 * COLUMN;
    private static final int NOTE_WIDTH = 600;
    private static final int NODE_INSET = 60;
    private static final int WHITE = 0xFFFFFF;
    private static final int BLUE = 0x1E6DA8;
    private static final int GREY = 0xC0C4C6;

    /** Writes the heading, which is also the workflow's description. */
    void heading(String html) {
        box(html, 0, 0, NOTE_LEFT + NOTE_WIDTH, BLUE);
        workflow.manager()
                .setContainerMetadata(WorkflowMetadata.fluentBuilder()
                        .withHtmlContent()
                        .withLastModified(ZonedDateTime.now(ZoneOffset.UTC))
                        .withDescription(html)
                        .withAuthor("Wavelets project")
                        .addTag("wavelets")
                        .addTag("time series")
                        .build());
    }

    /** Rows count from 1, below the heading. */
    void note(int row, String html) {
        box(html, NOTE_LEFT, row * ROW, NOTE_WIDTH, GREY);
    }

    Node place(Node node, int row, int column, String label) {
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(column * COLUMN + NODE_INSET, row * ROW + NODE_INSET, -1, -1)
                        .build());
        NodeAnnotation annotation = node.container().getNodeAnnotation();
        AnnotationData data = new AnnotationData();
        data.copyFrom(annotation.getData(), true);
        data.setText(label);
        annotation.copyFrom(data, true);
        return node;
    }

    private void box(String html, int left, int top, int width, int border) {
        AnnotationData data = new AnnotationData();
        data.setVersion(AnnotationData.VERSION_20230412);
        data.setContentType(ContentTypeEnum.HTML);
        data.setText(html.replace('\n', ' ').strip());
        data.setDimension(left, top, width, ROW - MARGIN);
        data.setBgColor(WHITE);
        data.setBorderColor(border);
        data.setBorderSize(2);
        workflow.manager().addWorkflowAnnotation(data, -1);
    }
}
