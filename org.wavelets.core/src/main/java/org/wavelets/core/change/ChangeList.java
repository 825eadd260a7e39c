package org.wavelets.core.change;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.change.model.SeasonBreak;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.place.CountOnset.Bend;
import org.wavelets.core.change.place.Place;

/** Joins the changes of the trend, the seasons and the noise into one list, with one entry for each moment. */
final class ChangeList {
    /** A level that takes no more rows than this to move has made one step. */
    private static final int LONGEST_RAMP = 8;

    /** A line of counts is a curve in their roots, which may have been cut into so many pieces. */
    private static final int MOST_IN_ONSET = 3;

    private final Measures measures;
    private final Set<ChangeKind> wanted;
    private final int minSegment;
    private final TreeMap<Integer, Finding> byRow = new TreeMap<>();
    /** Both ends, and every change in the noise or a season, wanted or not: the noise is measured between them. */
    private final TreeSet<Integer> noiseBounds = new TreeSet<>();

    /** The period is that of the season that breaks, or 0. The sides are those of a level, slope or variance. */
    private record Finding(
            Place place, EnumSet<ChangeKind> kinds, double statistic, double period, double before, double after) {
        ChangeKind kind() {
            return kinds.iterator().next();
        }
    }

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
            int replaced = addOnset(shocks, i);
            if (replaced > 0) {
                i += replaced - 1;
            } else if (i + 1 < shocks.size() && isRamp(shock, shocks.get(i + 1))) {
                addRamp(shock, shocks.get(++i));
            } else {
                addShock(shock);
            }
        }
    }

    /** Puts the bend by which counts leave none for as many shocks from the i-th on as it fits; returns how many. */
    private int addOnset(List<Shock> shocks, int i) {
        Shock shock = shocks.get(i);
        for (int next = Math.min(shocks.size(), i + MOST_IN_ONSET); next > i; next--) {
            Optional<Bend> onset = measures.countOnset(
                    i == 0 ? 0 : shocks.get(i - 1).row(),
                    shock.row(),
                    shocks.get(next - 1).row(),
                    next < shocks.size() ? shocks.get(next).row() : Integer.MAX_VALUE,
                    minSegment);
            if (onset.isPresent()) {
                Bend bend = onset.get();
                add(new Finding(
                        bend.place(), EnumSet.of(ChangeKind.SLOPE), shock.statistic(), 0, bend.before(), bend.after()));
                return next - i;
            }
        }
        return 0;
    }

    private void addShock(Shock shock) {
        int row = shock.row();
        boolean level = shock.step() > 0 && wanted.contains(ChangeKind.LEVEL);
        add(new Finding(
                shock.place(),
                kinds(shock.step() > 0, ChangeKind.LEVEL, shock.bend() > 0, ChangeKind.SLOPE),
                shock.statistic(),
                0,
                level ? measures.levelContinued(row) : measures.slope(row - 1, row),
                level ? measures.level(row) : measures.slope(row + 1, row)));
    }

    private void addRamp(Shock start, Shock end) {
        Place place = new Place(
                measures.halfway(start.row() - 1, end.row()),
                start.place().earliest(),
                Math.max(start.place().latest(), end.place().latest()));
        add(new Finding(
                place,
                EnumSet.of(ChangeKind.LEVEL),
                Math.max(start.statistic(), end.statistic()),
                0,
                measures.levelContinued(start.row()),
                measures.level(end.row())));
    }

    private boolean isRamp(Shock first, Shock second) {
        int rows = second.row() - first.row();
        // Two steps stay two if both are sharp, or if the caller asked for segments well below their distance.
        boolean blurred = rows < 2 * minSegment && !(first.beyondDoubt() && second.beyondDoubt());
        return rows <= LONGEST_RAMP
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
            Finding known = nearest.getValue();
            // The sides are those of the kind that names the change.
            Finding naming = finding.kind().compareTo(known.kind()) < 0 ? finding : known;
            // A weak step must not lend its narrow interval to the clearer change that it comes with.
            Place place =
                    finding.statistic() > known.statistic() ? known.place().spanning(finding.place()) : known.place();
            known.kinds().addAll(finding.kinds());
            byRow.put(
                    nearest.getKey(),
                    new Finding(
                            place, known.kinds(), known.statistic(), known.period(), naming.before(), naming.after()));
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
        ChangeKind kind = finding.kind();
        if (kind != ChangeKind.LEVEL && kind != ChangeKind.SLOPE) {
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
