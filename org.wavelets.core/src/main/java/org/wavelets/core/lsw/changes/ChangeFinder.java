package org.wavelets.core.lsw.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.AutocorrelationWavelets;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.lsw.changes.LevelShifts.Shift;
import org.wavelets.core.lsw.noise.LevelPeriodogram;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.stats.Sums;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.transform.gap.Imputation;
import org.wavelets.core.work.Cancellation;

/**
 * Turns the shifts in each level's periodogram into changes of the spectrum. Shifts that may be simultaneous are given
 * one time, from their pooled likelihood, and a shift that is only leakage from another level is dropped. Where
 * a strong cycle or trend leaks through a short wavelet and masks a finer level, a longer wavelet searches that level.
 */
public final class ChangeFinder {
    /** Makes the caller's form of a change. */
    @FunctionalInterface
    public interface Factory<T> {
        /** Takes the first row after the shift, its level, the mean spectrum on each side, and its score. */
        T create(int index, int level, double before, double after, double score);
    }

    private record Change(int index, int level, double before, double after, double score) {}

    /** The loss of log-likelihood that a shift accepts to join another level's. */
    private static final double JOINING_LOSS = 6;

    /** How far pooling may move a shift, in degrees of freedom of its level. */
    private static final double REACH = 24;

    /** The part of a periodogram's shift that the level's own spectrum must explain. */
    private static final double OWN_SHARE = 0.15;

    /** A short filter with this many times a long one's power in a band sees mostly what leaks in from other bands. */
    private static final double MASKING = 1.5;

    /** A smooth fit to an amplitude that jumps by half leaves about this share of the power beside the jump. */
    private static final double MISFIT_SHARE = 0.02;

    /** A smaller jump of a strong season shows as this many times the usual misfit. */
    private static final double MISFIT_BURST = 4;

    private static final Wavelet SELECTIVE = Wavelet.LA8;

    private final int length;
    private final List<Sighting> sightings = new ArrayList<>();

    private ChangeFinder(int length) {
        this.length = length;
    }

    /**
     * Returns the changes by time and level.
     *
     * @param series of about unit size, with NaN in its gaps
     * @param innerProducts A, for the levels to search
     * @param spectrum the fitted levels, on cells of the observed rows
     */
    public static <T> List<T> find(
            double[] series, Wavelet wavelet, double[][] innerProducts, double[][] spectrum, Factory<T> factory) {
        ObservedRows rows = new ObservedRows(series);
        ChangeFinder finder = new ChangeFinder(rows.count());
        int levels = innerProducts.length;
        double[] complete = Imputation.of(series);
        Pyramid pyramid = pyramid(complete, wavelet, levels);
        Pyramid selective = pyramid(complete, SELECTIVE, levels);
        Ties ties = Ties.of(rows.kept(series));
        double[] buffer = new double[series.length];
        int strongest = 1
                + Curves.indexOfLargest(
                        Arrays.stream(spectrum).mapToDouble(Curves::mean).toArray());
        double[] other = new double[series.length];
        for (int level = 1; level <= levels; level++) {
            double[] coefficients = rows.kept(pyramid.next(buffer));
            // The long filter's ends must be a small part of the series.
            boolean compared = level < strongest
                    && wavelet.width(1) < SELECTIVE.width(1)
                    && 4 * SELECTIVE.width(level) <= series.length;
            double[] clean = compared ? rows.kept(withoutEnds(selective.next(other), level)) : coefficients;
            if (compared && StatUtils.sumSq(coefficients) > MASKING * StatUtils.sumSq(clean)) {
                double[][] matrix = AutocorrelationWavelets.of(SELECTIVE).innerProducts(level);
                LevelPeriodogram power =
                        LevelPeriodogram.of(clean, level, matrix, ties).withTails();
                finder.observe(level, power, matrix, Curves.scaled(power.periodogram(), Math.scalb(1.0, -level)));
            } else {
                LevelPeriodogram power = LevelPeriodogram.of(coefficients, level, innerProducts, ties)
                        .withTails();
                finder.observe(level, power, innerProducts, spectrum[level - 1]);
            }
        }
        return finder.changes().stream()
                .map(c -> factory.create(rows.row(c.index()), c.level(), c.before(), c.after(), c.score()))
                .toList();
    }

    /**
     * Tells whether a level's power shifts in a way that a fitted pattern does not follow.
     *
     * @param series without gaps
     * @param rest the series less the pattern
     */
    public static boolean shiftsBeyond(
            double[] series, double[] rest, Wavelet wavelet, int level, double[][] innerProducts) {
        double[] coefficients = coefficients(series, wavelet, level);
        LevelPeriodogram power = LevelPeriodogram.of(coefficients, level, innerProducts, Ties.of(series))
                .withTails();
        List<Shift> shifts = LevelShifts.find(power);
        if (shifts.isEmpty()) {
            return false;
        }
        double[] misfit = coefficients(rest, wavelet, level);
        double usual = StatUtils.sumSq(misfit) / misfit.length;
        return shifts.stream().anyMatch(shift -> {
            int from = Math.max(0, shift.at() - (2 << level));
            int to = Math.min(series.length, shift.at() + (2 << level));
            double near = StatUtils.sumSq(misfit, from, to - from);
            return near > MISFIT_BURST * usual * (to - from)
                    || Math.scalb(near, level) > MISFIT_SHARE * Sums.of(power.periodogram(), from, to);
        });
    }

    private static double[] coefficients(double[] series, Wavelet wavelet, int level) {
        Pyramid pyramid = pyramid(series, wavelet, level);
        double[] buffer = new double[series.length];
        while (pyramid.hasNext()) {
            pyramid.next(buffer);
        }
        return buffer;
    }

    /** Wrapping round would show a difference between the two ends as a change. */
    private static Pyramid pyramid(double[] series, Wavelet wavelet, int levels) {
        return Pyramid.of(series, wavelet, levels, Boundary.REFLECT);
    }

    /** Reflection puts a kink in a strong cycle, so the coefficients that reach an end mirror those further in. */
    private static double[] withoutEnds(double[] coefficients, int level) {
        Interior interior = Interior.of(SELECTIVE, level, coefficients.length);
        int first = interior.from();
        int last = first + interior.count() - 1;
        for (int t = 0; t < first; t++) {
            coefficients[t] = coefficients[2 * first - t];
        }
        for (int t = last + 1; t < coefficients.length; t++) {
            coefficients[t] = coefficients[2 * last - t];
        }
        return coefficients;
    }

    private void observe(int level, LevelPeriodogram observed, double[][] innerProducts, double[] spectrum) {
        double[] periodogram = observed.periodogram();
        double own = innerProducts[level - 1][level - 1];
        double dispersion = observed.dispersion();
        List<Shift> shifts = LevelShifts.find(observed);
        if (!shifts.isEmpty()) {
            Cumulative power = new Cumulative(Curves.resample(periodogram, Curves.count(length, own / 2)), length);
            Cumulative estimate = new Cumulative(spectrum, length);
            shifts.forEach(shift -> sightings.add(new Sighting(level, shift, dispersion, own, power, estimate)));
        }
    }

    private List<Change> changes() {
        sightings.sort(
                Comparator.comparingDouble((Sighting s) -> s.shift.score()).reversed());
        TreeMap<Integer, List<Sighting>> events = new TreeMap<>();
        for (Sighting sighting : sightings) {
            Cancellation.check();
            int at = sighting.shift.at();
            Stream.of(events.floorEntry(at), events.higherEntry(at))
                    .filter(Objects::nonNull)
                    .filter(event -> sighting.mayJoin(event.getKey(), event.getValue()))
                    .min(Comparator.comparingInt(event -> Math.abs(event.getKey() - at)))
                    .map(Map.Entry::getValue)
                    .orElseGet(() -> events.computeIfAbsent(pooledTime(List.of(sighting)), t -> new ArrayList<>()))
                    .add(sighting);
        }
        TreeMap<Integer, TreeMap<Integer, Sighting>> byLevel = new TreeMap<>();
        for (List<Sighting> event : events.values()) {
            int time = pooledTime(event);
            event.stream().filter(sighting -> sighting.ownShare() >= OWN_SHARE).forEach(s -> byLevel.computeIfAbsent(
                            s.level, l -> new TreeMap<>())
                    .putIfAbsent(time, s));
        }
        List<Change> changes = new ArrayList<>();
        byLevel.values()
                .forEach(times -> times.forEach((time, s) -> {
                    double before = s.spectrum.mean(Objects.requireNonNullElse(times.lowerKey(time), 0), time);
                    double after = s.spectrum.mean(time, Objects.requireNonNullElse(times.higherKey(time), length));
                    changes.add(new Change(time, s.level, before, after, s.shift.score()));
                }));
        changes.sort(Comparator.comparingInt(Change::index).thenComparingInt(Change::level));
        return changes;
    }

    /** Returns the most likely common time near that of the first, clearest sighting. */
    private static int pooledTime(List<Sighting> event) {
        Sighting first = event.get(0);
        Shift shift = first.shift;
        int reach = (int) (REACH * first.dispersion);
        int from = Math.max(shift.at() - reach, (shift.from() + shift.at()) / 2 + 1);
        int to = Math.min(shift.at() + reach, (shift.at() + shift.to()) / 2);
        int best = shift.at();
        double largest = Double.NEGATIVE_INFINITY;
        for (int time = from; time <= to; time++) {
            double sum = 0;
            for (Sighting sighting : event) {
                sum += sighting.logLikelihood(time);
            }
            if (sum > largest) {
                largest = sum;
                best = time;
            }
        }
        return best;
    }

    /** One level's view of a change. */
    private static final class Sighting {
        private final int level;
        private final Shift shift;
        private final double dispersion;
        private final double own;
        private final Cumulative power;
        private final Cumulative spectrum;
        private final double before;
        private final double after;

        Sighting(int level, Shift shift, double dispersion, double own, Cumulative power, Cumulative spectrum) {
            this.level = level;
            this.shift = shift;
            this.dispersion = dispersion;
            this.own = own;
            this.power = power;
            this.spectrum = spectrum;
            double left = power.mean(shift.from(), shift.at());
            double right = power.mean(shift.at(), shift.to());
            // The wavelet blurs a large shift into the quiet side; capping the contrast keeps its time centred.
            before = Math.max(left, right / 10);
            after = Math.max(right, left / 10);
        }

        /** Returns the log-likelihood of the shift falling at a time, less that of its falling where it was found. */
        double logLikelihood(int time) {
            double moved = power.sum(shift.at(), time);
            double gain = moved * (1 / after - 1 / before) + (time - shift.at()) * Math.log(after / before);
            return gain / (2 * dispersion);
        }

        boolean mayJoin(int time, List<Sighting> event) {
            return time > shift.from()
                    && time < shift.to()
                    && event.stream().noneMatch(other -> other.level == level)
                    && (Math.abs(time - shift.at()) <= 2 << level || logLikelihood(time) > -JOINING_LOSS);
        }

        double ownShare() {
            double change = spectrum.mean(shift.at(), shift.to()) - spectrum.mean(shift.from(), shift.at());
            return own * change / (after - before);
        }
    }

    /** Sums of a curve on cells, between any two rows. */
    private static final class Cumulative {
        private final RunningSums sums;
        private final double width;

        Cumulative(double[] cells, int length) {
            sums = new RunningSums(cells);
            width = (double) length / cells.length;
        }

        /** Returns the sum from one row up to another, which is negative if they are in reverse order. */
        double sum(int from, int to) {
            if (to < from) {
                return -sum(to, from);
            }
            int first = cell(from);
            int last = cell(to);
            double whole = width * sums.sum(first, last);
            return whole - (from - first * width) * value(first) + (to - last * width) * value(last);
        }

        double mean(int from, int to) {
            return Math.max(0, sum(from, to)) / (to - from);
        }

        private int cell(int row) {
            return Math.min(sums.length() - 1, (int) (row / width));
        }

        private double value(int cell) {
            return sums.sum(cell, cell + 1);
        }
    }
}
