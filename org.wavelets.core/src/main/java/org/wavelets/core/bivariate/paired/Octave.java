package org.wavelets.core.bivariate.paired;

/** The frequencies of a level, in radians per row. */
public final class Octave {
    private Octave() {}

    /** The nominal centre that (56) divides by: 2 pi times 3 / 2^(j+2). */
    public static double centre(int level) {
        return Math.scalb(1.5 * Math.PI, -level);
    }

    /**
     * The mean frequency of a cross-spectrum: the rate at which its phase turns with the lag. Without a link that rate
     * is noise, so it is kept to what the level's filter lets through.
     *
     * @param before the moments at one lag less
     * @param after the moments at one lag more
     */
    public static double meanFrequency(int level, Moments before, Moments at, Moments after) {
        double rate = (after.phaseFrom(at) + at.phaseFrom(before)) / 2;
        return Math.max(centre(level) / 3, Math.min(2 * centre(level), rate));
    }
}
