package org.wavelets.core.bivariate.window;

/**
 * The shape of a moving window.
 *
 * @param rows the rows in a whole one
 * @param step the rows from one to the next
 * @param trailing whether it ends at its own row; if not, it is centred, with the extra row of an even one before it
 * @param firstRow the first row that has a result
 */
public record MovingWindow(int rows, int step, boolean trailing, long firstRow) {
    /** How many of so many equal parts lie before the window's own. */
    int before(int parts) {
        return trailing ? parts - 1 : parts / 2;
    }

    /** How many lie after it. */
    int after(int parts) {
        return parts - 1 - before(parts);
    }
}
