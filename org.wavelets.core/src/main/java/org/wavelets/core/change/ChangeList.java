package org.wavelets.core.change;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.change.model.SeasonBreak;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.place.Place;
import org.wavelets.core.change.trend.Shock;

/** Joins the changes of the trend, the seasons and the noise into one list, with one entry for each moment. */
final class ChangeList {
    private final Measures measures;
    private final Set<ChangeKind> wanted;
    private final int minSegment;
    private final TreeMap<Integer, Finding> byRow = new TreeMap<>();
    /** Both ends, and every change in the noise or a season, wanted or not: the noise is measured between them. */
    private final TreeSet<Integer> noiseBounds = new TreeSet<>();

    /** The period is that of the season that breaks, or 0. The sides are those of the level or the variance. */
    private record Finding(
            Place place, EnumSet<ChangeKind> kinds, double statistic, double period, double before, double after) {}

    private ChangeList(Measures measures, Set<ChangeKind> wanted, int minSegment) {
        this.measures = measures;
        this.wanted = wanted;
        this.minSegment = minSegment;
    }

    static List<Change> of(
            Explanation explanation,
            Measures measures,
            RecurringSteps recurring,
            Set<ChangeKind> wanted,
            int minSegment) {
        ChangeList findings = new ChangeList(measures, wanted, minSegment);
        findings.noiseBounds.addAll(List.of(0, explanation.scaled().length));
        findings.addShocks(explanation.trend().shocks().stream()
                .filter(shock -> !recurring.steps().contains(shock))
                .toList());
        for (SeasonBreak found : explanation.seasons().breaks()) {
            Finding finding = new Finding(
                    found.place(),
                    EnumSet.of(ChangeKind.SPECTRUM),
                    found.statistic(),
                    found.period(),
                    Double.NaN,
                    Double.NaN);
            findings.noiseBounds.add(findings.add(finding));
        }
        for (NoiseShift shift : explanation.shifts()) {
            EnumSet<ChangeKind> kinds =
                    kinds(shift.spectrum(), ChangeKind.SPECTRUM, shift.variance(), ChangeKind.VARIANCE);
            int row = shift.place().row();
            findings.noiseBounds.add(findings.add(new Finding(
                    shift.place(),
                    kinds,
                    shift.statistic(),
                    0,
                    measures.variance(shift.before(), row),
                    measures.variance(shift.after(), row))));
        }
        List<Change> changes = new ArrayList<>();
        findings.byRow.values().forEach(finding -> changes.add(findings.measured(finding)));
        return changes;
    }

    private void addShocks(List<Shock> shocks) {
        for (int i = 0; i < shocks.size(); i++) {
            Shock shock = shocks.get(i);
            Shock end = shock;
            Place place = shock.place();
            EnumSet<ChangeKind> kinds = kinds(shock.step() > 0, ChangeKind.LEVEL, shock.bend() > 0, ChangeKind.SLOPE);
            if (i + 1 < shocks.size() && isRamp(shock, shocks.get(i + 1))) {
                end = shocks.get(++i);
                place = new Place(
                        measures.halfway(shock.row() - 1, end.row()),
                        place.earliest(),
                        Math.max(place.latest(), end.place().latest()));
                kinds = EnumSet.of(ChangeKind.LEVEL);
            }
            if (end == shock) {
                Optional<Place> onset = measures.countOnset(
                        i == 0 ? 0 : shocks.get(i - 1).row(),
                        shock.row(),
                        i + 1 < shocks.size() ? shocks.get(i + 1).row() : Integer.MAX_VALUE);
                place = onset.orElse(place);
                kinds = onset.isPresent() ? EnumSet.of(ChangeKind.SLOPE) : kinds;
            }
            double statistic = Math.max(shock.statistic(), end.statistic());
            add(new Finding(
                    place, kinds, statistic, 0, measures.levelContinued(shock.row()), measures.level(end.row())));
        }
    }

    private boolean isRamp(Shock first, Shock second) {
        int rows = second.row() - first.row();
        // Two steps stay two if both are sharp, or if the caller asked for segments well below their distance.
        boolean blurred = rows < 2 * minSegment && !(first.beyondDoubt() && second.beyondDoubt());
        return rows <= Shock.LONGEST_RAMP
                && (first.bend() + second.bend() > 0 || blurred)
                && measures.isRamp(first.row() - 1, second.row());
    }

    private static EnumSet<ChangeKind> kinds(boolean hasFirst, ChangeKind first, boolean hasSecond, ChangeKind second) {
        return hasFirst && hasSecond ? EnumSet.of(first, second) : EnumSet.of(hasFirst ? first : second);
    }

    /** Adds a finding, or its kinds to an earlier one at the same moment, and returns the row that it went to. */
    private int add(Finding finding) {
        int row = finding.place().row();
        finding.kinds().retainAll(wanted);
        if (finding.kinds().isEmpty()) {
            return row;
        }
        Map.Entry<Integer, Finding> before = byRow.floorEntry(row);
        Map.Entry<Integer, Finding> after = byRow.ceilingEntry(row);
        Map.Entry<Integer, Finding> nearest =
                before == null || after != null && after.getKey() - row < row - before.getKey() ? after : before;
        if (nearest != null && coincide(nearest.getValue().place(), finding.place())) {
            nearest.getValue().kinds().addAll(finding.kinds());
            return nearest.getKey();
        }
        byRow.put(row, finding);
        return row;
    }

    private boolean coincide(Place known, Place other) {
        return Math.abs(known.row() - other.row()) < minSegment
                || known.row() >= other.earliest() && known.row() <= other.latest()
                || other.row() >= known.earliest() && other.row() <= known.latest();
    }

    private Change measured(Finding finding) {
        int row = finding.place().row();
        int from = noiseBounds.lower(row);
        int to = noiseBounds.higher(row);
        double before = finding.before();
        double after = finding.after();
        AffectedPeriods periods = null;
        ChangeKind kind = finding.kinds().iterator().next();
        if (kind == ChangeKind.SLOPE) {
            before = measures.slope(row - 1, row);
            after = measures.slope(row + 1, row);
        } else if (kind != ChangeKind.LEVEL) {
            boolean season = finding.period() > 0;
            double[] early = season ? measures.detrended(from, row) : measures.noise(from, row);
            double[] late = season ? measures.detrended(row, to) : measures.noise(row, to);
            if (kind == ChangeKind.SPECTRUM) {
                before = Measures.autocorrelation(early);
                after = Measures.autocorrelation(late);
            }
            double ratio = Measures.meanSquare(late) / Measures.meanSquare(early);
            if (season) {
                periods = new AffectedPeriods(finding.period(), finding.period(), ratio);
            } else if (!Double.isNaN(ratio)) {
                periods = AffectedPeriods.between(early, late);
            }
        }
        return new Change(finding.place(), finding.kinds(), before, after, Math.sqrt(finding.statistic()), periods);
    }
}
