package org.wavelets.analysis.view;

/** Arrays in forms that are short and compress well. The page's unpack.js reads them. */
final class PackedNumbers {
    /** Positions keep this share of their closest spacing, so that a date is never off. */
    private static final double POSITION_PRECISION = 1e-3;

    /** JavaScript counts exactly up to 2^53. */
    private static final double MOST_STEPS = 1e15;

    /** Beyond this power of ten, scaling to whole digits would overflow. */
    private static final int SMALLEST_EXPONENT = -300;

    private PackedNumbers() {}

    /** Ascending positions, as whole steps from each to the next. Even spacing then costs almost nothing. */
    static Json positions(double[] x) {
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < x.length; i++) {
            closest = x[i] > x[i - 1] ? Math.min(closest, x[i] - x[i - 1]) : closest;
        }
        double origin = x.length == 0 ? 0 : x[0];
        double unit = Double.isFinite(closest)
                ? powerOfTenBelow(Math.max(closest * POSITION_PRECISION, (x[x.length - 1] - origin) / MOST_STEPS))
                : 1;
        StringBuilder steps = new StringBuilder("[");
        long reached = 0;
        for (double position : x) {
            long next = Math.round((position - origin) / unit);
            steps.append(steps.length() > 1 ? "," : "").append(next - reached);
            reached = next;
        }
        return new Json().number("origin", origin).number("unit", unit).raw("steps", steps.append(']'));
    }

    /** Values to so many digits. Those far from zero are counted from the least, so that their changes survive. */
    static Json values(double[] y, int digits) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : y) {
            min = Double.isFinite(value) ? Math.min(min, value) : min;
            max = Double.isFinite(value) ? Math.max(max, value) : max;
        }
        double origin = min > max - min || max < min - max ? min : 0;
        origin = Double.isFinite(origin) ? origin : 0;
        StringBuilder list = new StringBuilder("[");
        for (double value : y) {
            append(list.append(list.length() > 1 ? "," : ""), value - origin, digits);
        }
        return new Json().number("origin", origin).raw("values", list.append(']'));
    }

    private static void append(StringBuilder list, double value, int digits) {
        if (Double.isNaN(value)) {
            list.append("null");
        } else if (Double.isInfinite(value)) {
            // JSON has no infinity, but this parses as one.
            list.append(value > 0 ? "1e999" : "-1e999");
        } else {
            int exponent = (int) Math.max(SMALLEST_EXPONENT, Math.floor(Math.log10(Math.abs(value))) - digits + 1);
            long whole = Math.round(value / Math.pow(10, exponent));
            list.append(whole).append(whole == 0 ? "" : "e" + exponent);
        }
    }

    private static double powerOfTenBelow(double value) {
        return Math.pow(10, Math.floor(Math.log10(value)));
    }
}
