package org.wavelets.studies.bivariate;

import java.io.IOException;

/** Hilbert Coherence and Wavelet Correlation on the battery. Arguments: the pairs in a cell, and a file to write. */
public final class OrdinaryPairs {
    private OrdinaryPairs() {}

    public static void main(String[] args) throws IOException {
        int paths = Trials.paths(args, 400);
        Trials.paragraph("""
                # Study: coherence and correlation on ordinary data

                ```sh
                releng/study bivariate.OrdinaryPairs %d docs/studies/coherence.md
                ```

                Hilbert Coherence and Wavelet Correlation run with their defaults. A rate of 5%% among 400 pairs has a
                standard error of 1.1 points. [Another study](coherence-model.md) covers the paper's own model.

                ## Unrelated series

                Each series is its own draw of one kind, unless the name says that something is shared. The first two
                columns of figures are Hilbert Coherence's, and the next two Wavelet Correlation's. *Any, adjusted*
                counts the pairs in which some level's `Adjusted p-value` is below 0.05.
                """.formatted(paths));
        OrdinaryNulls.write(paths);
        Trials.paragraph("""
                ## Linked series

                The series is plus or minus the reference of 1 to 15 rows before, plus another draw of the same kind.
                *Said to lead* counts the pairs in which some reliable interval lies wholly below 0. Two plain rules
                stand beside it: the phase of any significant level, and each level's highest positive correlation.
                The last four columns are shares of levels 2 to 4.
                """);
        OrdinaryLinks.write(paths / 2);
        Trials.paragraph("""
                ## Intervals under disturbances

                The series is the reference of one row before plus noise, and both of those are AR(1) with 0.8. No
                disturbance changes the true coherence, phase, gain or correlation. The intervals are 95% ones.
                """);
        Disturbances.write(paths);
        Trials.save(args);
    }
}
