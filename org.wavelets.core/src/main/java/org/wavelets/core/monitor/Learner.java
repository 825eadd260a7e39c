package org.wavelets.core.monitor;

import java.util.Arrays;
import org.wavelets.core.monitor.normal.Lesson;
import org.wavelets.core.monitor.normal.Normal;
import org.wavelets.core.monitor.normal.PeriodChoice;

/**
 * Decides when, and from which rows, normal is learned. The stretches are bounded and the waits between fits grow with
 * them, so the cost of a row is bounded too.
 */
final class Learner {
    /** The values after an alert that pass before watching resumes. */
    static final int RELEARNING_VALUES = 25;

    /** Normal rests on the last so many values, or on eight cycles of a long season. */
    private static final int WINDOW = 2048;

    private static final int WINDOW_CYCLES = 8;

    /** Seasons are sought in so many rows: four weeks of five-minute readings. */
    private static final int SEARCH_WINDOW = 8192;

    /** Learning is repeated when the values have grown by this share; later by half. */
    private static final double GROWTH = 0.3;

    /** Up to here normal is learned often, and seasons are sought often, as each row still adds much. */
    private static final int EARLY_ROWS = 512;

    /** In deviations of the errors. A level that wanders is noticed before it has gone so far. */
    private static final double SMALL_SHIFT = 3;

    /** A level that stood for so many rows between two shifts has rested. */
    private static final int RESTING_ROWS = 150;

    /** The rows just after an alert may hold a passing disturbance. So many are dropped, up to a fifth of all. */
    private static final int AFTERMATH_ROWS = 64;

    private final double[] series;
    private final int baseline;
    private Normal normal;
    private Normal earlier;
    private double[] periods = {};
    private int start;
    private int from;
    private int learned;
    private int searched;
    private int shifts;
    private int startBeforeShifts;
    private int wait = ChangeMonitor.LEARNING_VALUES;
    private int patience;
    private int lastAlert;
    private long restlessUntil;

    Learner(double[] series, int baseline) {
        this.series = series;
        this.baseline = baseline;
    }

    /** What is normal, or null while it is being learned. */
    Normal normal() {
        return normal;
    }

    /** The first row of the normal stretch. */
    int from() {
        return from;
    }

    double[] periods() {
        return periods;
    }

    /**
     * Takes a row that is no gap, and tells whether normal was learned anew. While a change is suspected, learning is
     * put off for a while, or a slow change would become normal before it is proved.
     */
    boolean take(int row, boolean suspicious) {
        if (baseline > 0 && normal != null) {
            return false;
        }
        wait--;
        if (wait > 0 || row + 1 < baseline || suspicious && -wait < patience) {
            return false;
        }
        int to = row + 1;
        if (to - searched >= Math.min(searched < EARLY_ROWS ? searched / 4 : searched, 8 * SEARCH_WINDOW)) {
            search(to, lastAlert > 0 && to - lastAlert < SEARCH_WINDOW);
        }
        learn(to);
        return true;
    }

    /**
     * Looks for seasons before an alert is raised, as a season's return looks like a change until it is known. If they
     * differ, normal is learned anew from the rows before the given one, and the caller must replay the others.
     */
    boolean reconsider(int row, int since) {
        if (baseline > 0 || row - searched < searched / 16 && row - searched < 2 * SEARCH_WINDOW || row == searched) {
            return false;
        }
        double[] known = periods;
        search(row + 1, true);
        if (Arrays.equals(known, periods) || Arrays.stream(periods).anyMatch(period -> period + 1 > learned)) {
            return false;
        }
        learn(Math.max(learned, since));
        return true;
    }

    /** The row after the normal stretch. */
    int to() {
        return learned;
    }

    /** A large change in the window outweighs a season's gain, but does not disprove it. */
    private void search(int to, boolean disturbed) {
        double[] found = PeriodChoice.of(series, Math.max(0, to - SEARCH_WINDOW), to);
        periods = found.length == 0 && disturbed ? periods : found;
        searched = to;
    }

    private void learn(int to) {
        int row = to - 1;
        learned = to;
        int wanted = baseline > 0
                ? to
                : Math.max(WINDOW, (int)
                        (WINDOW_CYCLES * Arrays.stream(periods).max().orElse(0)));
        int values = 0;
        int first = earlier == null ? start : start + Math.min(AFTERMATH_ROWS, (to - start) / 5);
        for (int t = row;
                (t >= first || t >= start && values < 2 * AFTERMATH_ROWS)
                        && values < wanted
                        && (values < WINDOW / 8 || row - t < 4L * wanted);
                t--) {
            if (!Double.isNaN(series[t])) {
                values++;
                from = t;
            }
        }
        normal = new Normal(series, new Lesson(from, to, periods, earlier, baseline > 0, to < restlessUntil));
        wait = (int) (values < EARLY_ROWS ? GROWTH * values : values < wanted ? values / 2 : values * 3 / 4);
        patience = wait;
    }

    /**
     * Learns anew after an alert, from halfway between its uncertain start and the row that raised it. Two
     * small shifts of the level in succession, or three if it rested in between, suggest that it wanders, which shows
     * only if the rows before are kept.
     */
    void restart(Alert alert) {
        boolean small = alert.kind() == Alert.Kind.LEVEL && Math.abs(alert.size()) < SMALL_SHIFT * normal.deviation();
        shifts = !small ? 0 : alert.row() - lastAlert < WINDOW ? shifts + 1 : 1;
        boolean rested = normal.isLevel() && alert.since() - lastAlert >= RESTING_ROWS;
        boolean wanders = shifts > (rested ? 2 : 1);
        earlier = wanders ? null : normal;
        normal = null;
        lastAlert = alert.row();
        restlessUntil = wanders ? lastAlert + 2L * WINDOW : restlessUntil;
        startBeforeShifts = shifts == 1 ? start : startBeforeShifts;
        start = wanders ? startBeforeShifts : (alert.since() + alert.row() + 1) / 2;
        wait = RELEARNING_VALUES + 1;
    }
}
