package org.wavelets.analysis.time;

import java.util.BitSet;
import java.util.List;

/** Texts such as {@code 2019-12}, which only the whole column shows to be months, weeks or fiscal years. */
final class YearsWithParts {
    private static final int YEAR_DIGITS = 4;
    private static final int MONTHS = 12;

    private final BitSet rows = new BitSet();
    private final BitSet parts = new BitSet();
    private boolean fiscal = true;
    private boolean severalYears;
    private int lastYear;
    private int firstNoMonth = -1;
    private String noMonth;

    /** Takes a text of this form and returns it as the number yyyypp; NaN for any other text. */
    double add(int row, String text) {
        if (text.length() < YEAR_DIGITS + 2
                || text.length() > YEAR_DIGITS + 3
                || "-/_ ".indexOf(text.charAt(YEAR_DIGITS)) < 0) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            if (i != YEAR_DIGITS && !TimeText.isDigit(text.charAt(i))) {
                return Double.NaN;
            }
        }
        int year = Integer.parseInt(text, 0, YEAR_DIGITS, 10);
        int part = Integer.parseInt(text, YEAR_DIGITS + 1, text.length(), 10);
        if ((part < 1 || part > MONTHS) && firstNoMonth < 0) {
            firstNoMonth = row;
            noMonth = text;
        }
        severalYears |= !rows.isEmpty() && year != lastYear;
        lastYear = year;
        fiscal &= part == (year + 1) % 100;
        parts.set(part);
        rows.set(row);
        return 100 * year + part;
    }

    /**
     * Converts their numbers to seconds in place, and returns what had to be assumed.
     *
     * @param alone whether the column holds no other dates
     */
    List<String> settle(double[] times, boolean alone) {
        if (fiscal && severalYears && alone) {
            rows.stream().forEach(row -> times[row] = NumberedTimes.monthStart(times[row] / 100, 1));
            return List.of("Texts such as 2019-20 were read as years.");
        }
        if (firstNoMonth < 0) {
            rows.stream().forEach(row -> times[row] = NumberedTimes.monthStart(times[row] / 100, times[row] % 100));
            return List.of();
        }
        // Years that all end at 13 hold months and a total, not weeks.
        int highest = parts.length() - 1;
        if (!alone || highest > Weeks.MOST || severalYears && highest <= MONTHS + 1) {
            throw new TimeFormatException(
                    firstNoMonth, noMonth, false, "is no month, and the column does not hold weeks either");
        }
        Weeks.toSeconds(times);
        return List.of("Texts such as " + TimeFormatException.quote(noMonth) + " were read as years and weeks.");
    }
}
