package org.wavelets.analysis.view;

import java.util.List;
import org.wavelets.analysis.plot.Axis;

/**
 * What the page says of one series, beside its figure.
 *
 * @param group the group in words; empty if there are none
 * @param series the series' name
 * @param time the axis that events lie on
 * @param rows the rows in the series
 * @param findings how many things were found, such as changes or a link
 * @param sentences the summaries in its tables
 * @param remarks its warnings and notes
 */
public record Story(
        String group,
        String series,
        Axis time,
        int rows,
        int findings,
        List<Sentence> sentences,
        List<String> remarks) {

    /**
     * A summary.
     *
     * @param text the sentence
     * @param at where on the axis of time its event lies; NaN if it is about the whole series
     */
    public record Sentence(String text, double at) {}
}
