package org.wavelets.core.lsw;

/** A shift in one level's power, as found by {@link LswSpectrum#changes()}. */
public final class PowerChange {
    private final int index;
    private final int level;
    private final double before;
    private final double after;
    private final double score;

    PowerChange(int index, int level, double before, double after, double score) {
        this.index = index;
        this.level = level;
        this.before = before;
        this.after = after;
        this.score = score;
    }

    /** {@return the index of the first observation after the shift; levels that shift together share it} */
    public int index() {
        return index;
    }

    /** {@return the level} */
    public int level() {
        return level;
    }

    /** {@return the level's mean spectrum since its previous shift, or since the start} */
    public double before() {
        return before;
    }

    /** {@return the level's mean spectrum until its next shift, or until the end} */
    public double after() {
        return after;
    }

    /** {@return the size of the shift in standard errors} */
    public double score() {
        return score;
    }

    @Override
    public String toString() {
        return "level " + level + " at " + index + ": " + before + " to " + after;
    }
}
