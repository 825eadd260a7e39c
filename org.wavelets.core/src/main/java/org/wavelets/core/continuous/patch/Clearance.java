package org.wavelets.core.continuous.patch;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.continuous.morlet.Morlet;

/** Which rows are out of reach of a series' ends at each period. A gap of half a period counts as an end. */
public final class Clearance {
    /** Shorter gaps, such as weekends, only thin the evidence out. */
    private static final int SHORTEST_BREAK = 3;

    private final int length;
    private final List<Span> gaps = new ArrayList<>();

    /**
     * The rows from first to last, both included.
     *
     * @param first the first row
     * @param last the last row
     */
    public record Span(int first, int last) {
        /** {@return the part that is clear of both ends at a period; its last row is before its first if none is} */
        public Span clearAt(double period) {
            int reach = (int) Math.min(last + 1, Math.ceil(Morlet.REACH_PER_PERIOD * period));
            return new Span(first + reach, last - reach);
        }
    }

    /** Takes a series with NaN in its gaps. */
    public Clearance(double[] observed) {
        length = observed.length;
        int start = 0;
        for (int row = 0; row <= length; row++) {
            if (row == length || !Double.isNaN(observed[row])) {
                if (row - start >= SHORTEST_BREAK) {
                    gaps.add(new Span(start, row - 1));
                }
                start = row + 1;
            }
        }
    }

    /** {@return the number of rows} */
    public int length() {
        return length;
    }

    /** {@return the stretches between the ends and the gaps that count as ends at a period} */
    public List<Span> unbroken(double period) {
        List<Span> spans = new ArrayList<>();
        int first = 0;
        for (Span gap : gaps) {
            if (2.0 * (gap.last - gap.first + 1) >= period || gap.first == 0 || gap.last == length - 1) {
                spans.add(new Span(first, gap.first - 1));
                first = gap.last + 1;
            }
        }
        spans.add(new Span(first, length - 1));
        spans.removeIf(span -> span.last < span.first);
        return spans;
    }
}
