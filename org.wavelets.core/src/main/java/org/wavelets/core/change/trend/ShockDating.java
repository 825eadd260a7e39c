package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendFilter;
import org.wavelets.core.change.place.Place;
import org.wavelets.core.change.place.RowSums;

/**
 * Widens each shock's interval for what the search took as known. Its shape may be another, and the noise may be louder
 * on one side, where the likelihood falls more slowly than one variance for all rows suggests.
 */
final class ShockDating {
    /** The variance of a side comes from so many rows, or from those of the interval if they are more. */
    private static final int SIDE_ROWS = 40;

    private ShockDating() {}

    static void widen(ShockSet set) {
        List<Shock> shocks = set.shocks();
        if (shocks.isEmpty()) {
            return;
        }
        Track even = set.track().evened();
        double[] errors = new TrendFilter(even, set.background(), shocks, true).innovations();
        for (int i = 0; i < shocks.size(); i++) {
            Shock shock = shocks.get(i);
            Place place = shock.place();
            int row = place.row();
            int rows = Math.max(SIDE_ROWS, place.latest() - place.earliest());
            double before = even.floor() + RowSums.meanSquare(errors, row - rows, row);
            double after = even.floor() + RowSums.meanSquare(errors, row, row + rows);
            List<Shock> others = new ArrayList<>(shocks);
            others.remove(i);
            ShockScan scan = new ShockScan(set.window(i, 1).evened(), set.background(), others, set.demands());
            int start = set.boundary(i - 1);
            int end = set.boundary(i + 1);
            // If the true row is earlier, the rows in between have the later noise, and the other way round.
            Place wide = new Place(
                    row,
                    scan.interval(shock, start, end, after).earliest(),
                    scan.interval(shock, start, end, before).latest());
            shocks.set(i, shock.at(place.spanning(wide)));
        }
    }
}
