package org.wavelets.analysis.plot.axis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wavelets.analysis.plot.Axis;

/** Chooses round values to label an axis with, and writes them the same way in every locale. */
public final class Ticks {
    private static final int[] ROUND_DIGITS = {1, 2, 5};
    private static final int MOST = 16;

    private Ticks() {}

    /** The densest round ticks that have room. */
    public static List<Tick> choose(Ruler ruler, Predicate<List<Tick>> haveRoom) {
        Predicate<List<Tick>> fit = ticks -> ticks.size() <= 1 || ticks.size() <= MOST && haveRoom.test(ticks);
        return switch (ruler.scale()) {
            case LINEAR -> linear(ruler, fit);
            case LOGARITHMIC -> logarithmic(ruler, fit);
            case PERIOD -> powers(ruler, 2, fit);
            case TIME -> TimeTicks.choose(ruler, fit).orElseGet(() -> linear(ruler, fit));
        };
    }

    /** The same on an axis that may say its periods in other units. */
    public static List<Tick> choose(Ruler ruler, Axis.Reading reading, Predicate<List<Tick>> haveRoom) {
        if (reading.equals(Axis.Reading.PLAIN)) {
            return choose(ruler, haveRoom);
        }
        return converted(choose(ruler, ticks -> haveRoom.test(converted(ticks, ruler, reading))), ruler, reading);
    }

    private static List<Tick> converted(List<Tick> ticks, Ruler ruler, Axis.Reading reading) {
        List<Tick> converted = new ArrayList<>();
        for (Tick tick : ticks) {
            double value = reading.of(Math.exp(ruler.start() + tick.fraction() * (ruler.end() - ruler.start())));
            BigDecimal said =
                    new BigDecimal(value < 100 ? value : Math.rint(value), new MathContext(value < 100 ? 3 : 9));
            converted.add(new Tick(tick.fraction(), said.stripTrailingZeros().toPlainString()));
        }
        return converted;
    }

    /** Adds a tick if the value is on the axis. */
    static void add(List<Tick> ticks, Ruler ruler, double value, String label) {
        double fraction = ruler.fraction(value);
        if (fraction > -1e-9 && fraction < 1 + 1e-9) {
            ticks.add(new Tick(Math.max(0, Math.min(1, fraction)), label));
        }
    }

    /** The tick at a fifth of another's value, on a linear axis that starts at zero. */
    public static Tick fifthOf(Tick tick) {
        BigDecimal value = new BigDecimal(tick.label()).divide(BigDecimal.valueOf(5));
        return new Tick(tick.fraction() / 5, tick.label().contains("e") ? scientific(value) : value.toPlainString());
    }

    private static List<Tick> linear(Ruler ruler, Predicate<List<Tick>> fit) {
        List<Tick> denser = List.of();
        for (int exponent = (int) Math.floor(Math.log10(ruler.max() - ruler.min())) - 1; ; exponent++) {
            for (int digit : ROUND_DIGITS) {
                List<Tick> ticks = multiples(ruler, BigDecimal.valueOf(digit, -exponent));
                if (fit.test(ticks)) {
                    // One label gives no sense of scale, so a crowded axis is the lesser evil.
                    return ticks.size() < 2 && !denser.isEmpty() ? denser : ticks;
                }
                denser = ticks;
            }
        }
    }

    private static List<Tick> multiples(Ruler ruler, BigDecimal step) {
        BigDecimal first = BigDecimal.valueOf(ruler.min()).divide(step, 0, RoundingMode.FLOOR);
        BigDecimal last = BigDecimal.valueOf(ruler.max()).divide(step, 0, RoundingMode.CEILING);
        double size = Math.max(Math.abs(ruler.min()), Math.abs(ruler.max()));
        boolean plain = size >= 1e-4 && (size < 1e7 || size < 1e16 && step.doubleValue() < 1e4);
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal count = first; count.compareTo(last) <= 0; count = count.add(BigDecimal.ONE)) {
            BigDecimal value = count.multiply(step);
            add(ticks, ruler, value.doubleValue(), plain ? value.toPlainString() : scientific(value));
        }
        return ticks;
    }

    private static List<Tick> logarithmic(Ruler ruler, Predicate<List<Tick>> fit) {
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(ruler.min()));
                exponent <= Math.log10(ruler.max());
                exponent++) {
            for (int digit : ROUND_DIGITS) {
                BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                add(ticks, ruler, value.doubleValue(), format(ruler, value));
            }
        }
        if (ticks.size() < 3) {
            return linear(ruler, fit);
        }
        if (fit.test(ticks)) {
            return ticks;
        }
        List<Tick> decades = powers(ruler, 10, fit);
        return decades.size() < 2 ? List.of(ticks.get(0), ticks.get(ticks.size() - 1)) : decades;
    }

    private static List<Tick> powers(Ruler ruler, int base, Predicate<List<Tick>> fit) {
        int first = (int) Math.floor(ruler.start() / Math.log(base));
        int last = (int) Math.ceil(ruler.end() / Math.log(base));
        for (int stride = 1; ; stride++) {
            List<Tick> ticks = new ArrayList<>();
            for (int exponent = Math.floorDiv(first, stride) * stride; exponent <= last; exponent += stride) {
                BigDecimal power = BigDecimal.valueOf(base).pow(Math.abs(exponent));
                BigDecimal value = exponent < 0 ? BigDecimal.ONE.divide(power) : power;
                String label = Math.abs(exponent) > 32 ? "2^" + exponent : value.toPlainString();
                add(ticks, ruler, value.doubleValue(), base == 2 ? label : format(ruler, value));
            }
            if (fit.test(ticks)) {
                return ticks;
            }
        }
    }

    private static String format(Ruler logarithmic, BigDecimal value) {
        return logarithmic.min() > 1e-5 && logarithmic.max() < 1e7 ? value.toPlainString() : scientific(value);
    }

    private static String scientific(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        String digits = stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return exponent == 0 ? digits : digits + "e" + exponent;
    }
}
