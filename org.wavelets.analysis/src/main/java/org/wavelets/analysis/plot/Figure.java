package org.wavelets.analysis.plot;

import java.util.List;

/**
 * What a plot shows, apart from how it is drawn. Neighbouring panels with equal x axes share that axis.
 *
 * @param title the heading
 * @param subtitle a finding or a caveat in words; may be empty
 * @param panels the panels, from top to bottom
 */
public record Figure(String title, String subtitle, List<Panel> panels) {
    public Figure {
        panels = List.copyOf(panels);
    }

    /** Returns this figure with a sentence added to its subtitle. */
    public Figure withRemark(String remark) {
        return new Figure(title, subtitle.isEmpty() ? remark : subtitle + " " + remark, panels);
    }
}
