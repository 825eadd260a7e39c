package org.wavelets.analysis.node.pair;

import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.core.bivariate.RunningPlan;

/** Decides which levels a pair of series of some length gets. */
public final class PairLevels {
    private static final int FEWEST_COEFFICIENTS = 4;

    private final PairSettings settings;
    private final IntToLongFunction width;
    private final int length;

    /** The width is the filter's, by level. */
    PairLevels(PairSettings settings, IntToLongFunction width, int length) {
        this.settings = settings;
        this.width = width;
        this.length = length;
    }

    /** The number of levels to estimate, with a warning if some that were asked for are out of reach. */
    int usable(Output output) {
        int supported = supported();
        int usable = Levels.usable(settings.levels(), supported, length, output);
        if (settings.levels() != Levels.AUTOMATIC) {
            return usable;
        }
        if (output.wants(TableLayout.RUNNING) || output.wantsFigure()) {
            // The running columns are there whatever the length, so an empty one needs its note.
            Levels.usable(Levels.AUTOMATIC, settings.runningLevels(), supported, length, output);
        }
        // Coefficients that span less than one cycle say next to nothing.
        return Math.max(Math.max(1, running()), deepest(level -> 2 << level));
    }

    /** The number of levels that get running results. */
    int running() {
        return Math.min(settings.runningLevels(), supported());
    }

    /** Their plan; there must be some. */
    RunningPlan runningPlan() {
        RunningPlan plan = RunningPlan.of(running(), settings::windowAt, settings.boundary());
        return settings.causal() ? plan.causal() : plan;
    }

    /** The number of coefficients that a level's estimate uses. */
    public long coefficients(int level) {
        return settings.biased() ? length : length - width.applyAsLong(level) + 1;
    }

    /** The length of a transform's working arrays, which reflection extends by the filter's reach on both sides. */
    public long extendedLength() {
        int reflected = Math.max(running(), settings.biased() ? Levels.orDefault(settings.levels(), Levels.MAX) : 0);
        return length + (reflected == 0 ? 0 : Math.min(length, 2 * width.applyAsLong(reflected)));
    }

    private int supported() {
        if (!settings.biased()) {
            return deepest(level -> FEWEST_COEFFICIENTS);
        }
        // A causal result exists once its filter is full, and must not wait for further rows to bring its level.
        return deepest(
                level -> settings.causal() ? (int) Math.min(2 << level, width.applyAsLong(level) + 1) : 2 << level);
    }

    private int deepest(IntUnaryOperator needed) {
        int level = 0;
        while (level < Levels.MAX && coefficients(level + 1) >= needed.applyAsInt(level + 1)) {
            level++;
        }
        return level;
    }
}
