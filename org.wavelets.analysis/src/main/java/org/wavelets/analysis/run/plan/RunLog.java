package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Warner;

/** The warnings and notes of a run. */
final class RunLog {
    private final WarningLog warnings = new WarningLog("warning");
    private final WarningLog notes = new WarningLog("note");
    private final WarningLog plotNotes = new WarningLog("note");
    private final List<String> guesses;

    RunLog(List<String> guesses) {
        this.guesses = guesses;
    }

    /** Takes what is said about a subject, which may be empty. The plot carries the notes of what it shows. */
    Warner about(String subject, boolean plotted) {
        return new Warner() {
            @Override
            public void warn(String format, Object... arguments) {
                warnings.add(format, subject, Messages.format(format, arguments));
            }

            @Override
            public void note(String format, Object... arguments) {
                String text = Messages.format(format, arguments);
                notes.add(format, subject, text);
                if (plotted) {
                    plotNotes.add(format, subject, text);
                }
            }
        };
    }

    /** Adds the warning that a series has no results. */
    void fail(String kind, String subject, String cause) {
        warnings.add(kind, subject + " has no results", cause);
    }

    List<String> warnings() {
        return warnings.toList();
    }

    List<String> notes() {
        return afterGuesses(notes);
    }

    List<String> plotNotes() {
        return afterGuesses(plotNotes);
    }

    private List<String> afterGuesses(WarningLog log) {
        List<String> all = new ArrayList<>(guesses);
        all.addAll(log.toList());
        return all;
    }
}
