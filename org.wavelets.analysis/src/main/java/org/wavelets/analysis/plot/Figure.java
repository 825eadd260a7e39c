package org.wavelets.analysis.plot;

import java.util.List;

/**
 * What a plot shows, apart from how it is drawn. Neighbouring panels with equal x axes share that axis.
 *
 * @param title the heading
 * @param subtitle a finding or a caveat in words; may be empty
 * @param panels the panels, from top to bottom
 * @param notes what was guessed or assumed, in small print below the panels
 */
public record Figure(String title, String subtitle, List<Panel> panels, List<String> notes) {
    public Figure {
        panels = List.copyOf(panels);
        notes = List.copyOf(notes);
    }

    /** A figure without notes. */
    public Figure(String title, String subtitle, List<Panel> panels) {
        this(title, subtitle, panels, List.of());
    }

    /** Returns this figure with the given notes. */
    public Figure withNotes(List<String> newNotes) {
        return new Figure(title, subtitle, panels, newNotes);
    }

    /** Returns this figure with a sentence added to its subtitle. */
    public Figure withRemark(String remark) {
        return new Figure(title, subtitle.isEmpty() ? remark : subtitle + " " + remark, panels, notes);
    }
}
