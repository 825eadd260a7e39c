package org.wavelets.analysis.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a column's numbers look like. It keeps a column that measures nothing from being guessed as the series. */
public enum ColumnContent {
    /** Measurements, or not known. */
    VALUES(""),
    /** Measurements for certain: fractions that rise and fall. */
    READINGS(""),
    CONSTANT("one value only"),
    FLAG("only two values, as a flag does"),
    /** A counter, a clock, or whole numbers that label blocks of rows or take turns. */
    IDENTIFIER("what looks like a counter or an identifier");

    private final String words;

    ColumnContent(String words) {
        this.words = words;
    }

    /** Whether the numbers may be measurements. */
    public boolean measures() {
        return this == VALUES || this == READINGS;
    }

    /** What the column holds, for a message. */
    public String words() {
        return words;
    }

    /** Judges a column from its numbers in row order. Most are settled within a few rows. */
    public static final class Tally {
        /** Fewer numbers could be anything. */
        private static final int FEWEST = 12;

        private static final int ENOUGH_FOR_IDENTIFIER = 10_000;

        /** Identifiers label blocks of at least this many rows, on average. */
        private static final int SHORTEST_BLOCK = 8;

        /** A counter may skip or start again, but takes its usual step in most rows. */
        private static final double USUAL_STEP_SHARE = 0.8;

        /** Rounded decimal years, and days by month, step this near to their mean. */
        private static final double EVEN_STEP_TOLERANCE = 0.1;

        /** Times that start again with each group or day fall less often than this. */
        private static final double TURNING_SHARE = 0.2;

        private final Set<Double> seen = new HashSet<>();
        private final List<Double> turn = new ArrayList<>();
        private long count;
        private long changes;
        private long falls;
        private long usualSteps;
        private long evenSteps;
        private double first;
        private double last;
        private double step;
        private boolean constant = true;
        private boolean flag = true;
        private boolean whole = true;
        private boolean inBlocks = true;
        private boolean rising = true;
        private boolean inTurns = true;
        private boolean open = true;

        /** Whether more numbers could still change the verdict. */
        public boolean isOpen() {
            return open;
        }

        public void add(double value) {
            if (Double.isNaN(value)) {
                return;
            }
            first = count == 0 ? value : first;
            constant &= value == first;

            whole &= value == Math.rint(value);
            if (count == 0 || value != last) {
                changes++;
                boolean isNew = seen.add(value);
                inBlocks &= isNew;
                if (isNew && turn.size() == count) {
                    turn.add(value);
                }
            }
            flag &= whole && seen.size() <= 2;
            inTurns &= value == turn.get((int) (count % turn.size()));
            if (count > 0) {
                rising &= value > last;
                falls += value < last ? 1 : 0;
                usualSteps += value != last && Math.abs(value - last - step) <= 1e-6 * Math.abs(step) ? 1 : 0;
                step = value - last;
                evenSteps += Math.abs(step * count / (value - first) - 1) < EVEN_STEP_TOLERANCE ? 1 : 0;
            }
            last = value;
            count++;
            open = mayChange();
        }

        private boolean mayChange() {
            return constant
                    || flag
                    || count < ENOUGH_FOR_IDENTIFIER
                            && (count < 2 * FEWEST || verdict() == IDENTIFIER || inTurns && whole);
        }

        public ColumnContent verdict() {
            if (count < FEWEST) {
                return VALUES;
            }
            if (constant || flag) {
                return constant ? CONSTANT : FLAG;
            }
            if (counts() || labels()) {
                return IDENTIFIER;
            }
            return !whole && Math.min(falls, changes - falls) > TURNING_SHARE * count ? READINGS : VALUES;
        }

        private boolean counts() {
            double needed = (rising ? USUAL_STEP_SHARE / 2 : USUAL_STEP_SHARE) * (count - 2);
            return whole && usualSteps >= needed || rising && evenSteps >= USUAL_STEP_SHARE * count;
        }

        private boolean labels() {
            return whole
                    && (inBlocks && (changes - 1) * SHORTEST_BLOCK <= count || inTurns && 2L * turn.size() <= count);
        }
    }
}
