package org.wavelets.core.continuous.patch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.wavelets.core.work.Cancellation;

/**
 * Finds the regions that are too heavy for noise.
 *
 * @param shortest the shortest period that is shown
 * @param longest the longest
 * @param level the chance that noise has such a region
 */
public record RegionSearch(double shortest, double longest, double level) {
    /** A link with a delay keeps half its coherence at a period of so many delays, and soon none below that. */
    public static final double VISIBLE_DELAYS = 1.5;

    /** The share of the level that the search after aligning a pair may spend. */
    public static final double ALIGNED_SHARE = 0.3;

    /**
     * A significant region, as far as it lies in the band.
     *
     * @param region its cells
     * @param crest its highest point
     * @param pValue the chance that noise has a region as heavy anywhere
     */
    public record Found(Region region, Crest crest, double pValue) {
        private Found(Region region, double pValue) {
            this(region, Crest.of(region), pValue);
        }
    }

    /** {@return the significant regions of a grid, each holding one finding and cut back to its body} */
    public List<Found> in(EvidenceGrid grid) {
        List<Found> found = new ArrayList<>();
        Deque<Region> open = new ArrayDeque<>(significant(Region.of(grid).pieces()));
        while (!open.isEmpty()) {
            Cancellation.check();
            Region region = open.pop();
            List<Region> parts = Splitting.of(region).stream()
                    .map(part -> Region.union(grid, significant(part.pieces())))
                    .filter(part -> !part.isEmpty())
                    .toList();
            if (parts.size() > 1) {
                open.addAll(parts);
                continue;
            }
            Region shown = Trimming.of(region).inBand(shortest, longest);
            if (!shown.isEmpty()) {
                found.add(new Found(shown, region.chance()));
            }
        }
        return found;
    }

    /**
     * Adds the regions of a pair that was aligned by its delay. They are weighed whole, but shown only at the periods
     * at which the pair is coherent as it stands, or else in their top octave.
     *
     * @param plain what was found before the alignment
     * @param aligned the evidence after it
     * @param delay the delay in rows
     * @param delayChance the p-value of the link that has this delay
     * @return the regions of both kinds; of two in one place, the heavier
     */
    public List<Found> withAligned(List<Found> plain, EvidenceGrid aligned, int delay, double delayChance) {
        Stream<Found> added = new RegionSearch(shortest, longest, ALIGNED_SHARE * level)
                .in(aligned).stream().map(one -> {
                    double visible = Math.min(VISIBLE_DELAYS * Math.abs(delay), one.region.longest() / 2);
                    return new Found(
                            one.region.inBand(visible, longest), Math.max(one.pValue, delayChance) / ALIGNED_SHARE);
                });
        List<Found> all = new ArrayList<>(Stream.concat(plain.stream(), added).toList());
        all.sort(Comparator.comparingDouble(one -> -one.region.mass()));
        List<Found> kept = new ArrayList<>();
        List<Box> taken = new ArrayList<>();
        for (Found one : all) {
            Box box = new Box(one.region);
            if (taken.stream().noneMatch(other -> other.grid != box.grid && other.overlaps(box))) {
                kept.add(one);
                taken.add(box);
            }
        }
        return kept;
    }

    private List<Region> significant(List<Region> regions) {
        return regions.stream().filter(region -> region.chance() <= level).toList();
    }

    private record Box(EvidenceGrid grid, int firstRow, int lastRow, int lowestLine, int highestLine) {
        Box(Region region) {
            this(region.grid(), region.firstRow(), region.lastRow(), region.lowestLine(), region.highestLine());
        }

        /** Whether the two share a line, and half the rows of the shorter. */
        boolean overlaps(Box other) {
            int shared = Math.min(lastRow, other.lastRow) - Math.max(firstRow, other.firstRow);
            return lowestLine <= other.highestLine
                    && other.lowestLine <= highestLine
                    && 2 * shared >= Math.min(lastRow - firstRow, other.lastRow - other.firstRow);
        }
    }
}
