package org.wavelets.core.kernel;

/** The check that every result with levels makes on its accessors. */
public final class LevelNumber {
    private LevelNumber() {}

    /**
     * Checks a level's number.
     *
     * @param level the level asked for
     * @param levels the number of levels that there are
     * @return the level
     * @throws IllegalArgumentException unless it is from 1 to {@code levels}
     */
    public static int checked(int level, int levels) {
        if (level < 1 || level > levels) {
            throw new IllegalArgumentException("The level must be from 1 to " + levels + ", but is " + level + ".");
        }
        return level;
    }
}
