package org.wavelets.studies.lsw;

import java.util.Arrays;

/** Spectra with a name, at 1,024 points and 10 levels. */
enum Example {
    CONCATENATED("concatenated Haar"),
    OFF_GRID("jumps off the grid"),
    SMOOTH("cos² at level 1, sin² at level 4"),
    OSCILLATING("five cycles at level 2");

    static final int LENGTH = 1024;
    static final int LEVELS = 10;

    private final String description;

    Example(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    double[][] spectrum() {
        double[][] spectrum = new double[LEVELS][LENGTH];
        for (int level = 1; level <= LEVELS; level++) {
            int j = level;
            Arrays.setAll(spectrum[level - 1], t -> power(j, t, Math.PI * t / LENGTH));
        }
        return spectrum;
    }

    private double power(int level, int t, double angle) {
        return switch (this) {
            case CONCATENATED -> t / (LENGTH / 4) + 1 == level ? 1 : 0;
            case OFF_GRID ->
                switch (level) {
                    case 1 -> box(t, 0, 300) + 2 * box(t, 700, LENGTH);
                    case 3 -> 1.5 * box(t, 170, 610);
                    case 5 -> box(t, 450, 930);
                    default -> 0;
                };
            case SMOOTH -> Math.pow(level == 1 ? Math.cos(2 * angle) : level == 4 ? Math.sin(angle) : 0, 2);
            case OSCILLATING -> level == 2 ? Math.pow(Math.sin(5 * angle), 2) : 0;
        };
    }

    private static double box(int t, int from, int to) {
        return t >= from && t < to ? 1 : 0;
    }
}
