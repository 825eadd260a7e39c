package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.PowerChange;
import org.wavelets.core.transform.Boundary;

/** False alarms and detections of the changes table, in percent. The argument is the number of paths. */
public final class Changes {
    private static final int SEED = 52;
    private static final int LENGTH = 1024;
    private static final int LEVELS = 8;
    private static final int TOLERANCE = LENGTH / 50;

    private Changes() {}

    public static void main(String[] args) {
        int paths = Paths.count(args, 300);
        Paths.header("series with any change", "haar 256", "haar 1,024", "la8 1,024", "haar 4,096");
        for (Noise noise : Noise.values()) {
            Paths.row(
                    noise.description(),
                    "%.1f",
                    falseAlarms(noise, Wavelet.HAAR, 256, paths),
                    falseAlarms(noise, Wavelet.HAAR, LENGTH, paths),
                    falseAlarms(noise, Wavelet.LA8, LENGTH, paths),
                    falseAlarms(noise, Wavelet.HAAR, 4096, paths));
        }
        Paths.header("jump in variance", "found", "placed within 2%", "and no other change");
        for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.STUDENT_5)) {
            Paths.row("× 4, " + noise.description(), "%.1f", detections(noise, Wavelet.HAAR, 4, paths));
        }
        Paths.row("× 4, white noise, la8", "%.1f", detections(Noise.WHITE, Wavelet.LA8, 4, paths));
        Paths.row("× 2, white noise", "%.1f", detections(Noise.WHITE, Wavelet.HAAR, 2, paths));
        Paths.header("found after a fourfold rise, with this many rows since", "20", "40", "60", "100");
        Paths.row(
                Noise.WHITE.description(),
                "%.1f",
                Arrays.stream(new int[] {20, 40, 60, 100})
                        .mapToDouble(rows -> Paths.means(paths, path -> {
                            double[] series = withJump(Noise.WHITE, path, LENGTH - rows, 4);
                            return outcome(changes(series, Wavelet.HAAR), LENGTH - rows);
                        })[0])
                        .toArray());
    }

    private static double falseAlarms(Noise noise, Wavelet wavelet, int length, int paths) {
        return Paths.means(paths, path -> outcome(changes(noise.sample(length, SEED, path), wavelet), 0))[0];
    }

    /** The jump falls anywhere in the middle three fifths, and is as often a fall as a rise. */
    private static double[] detections(Noise noise, Wavelet wavelet, double factor, int paths) {
        return Paths.means(paths, path -> {
            int time = LENGTH / 5 + path * 389 % (3 * LENGTH / 5);
            return outcome(changes(withJump(noise, path, time, path % 2 == 0 ? factor : 1 / factor), wavelet), time);
        });
    }

    private static double[] withJump(Noise noise, int path, int time, double factor) {
        double[] series = noise.sample(LENGTH, SEED + 1, path);
        for (int t = time; t < LENGTH; t++) {
            series[t] *= Math.sqrt(factor);
        }
        return series;
    }

    private static double[] outcome(List<PowerChange> changes, int time) {
        long near = changes.stream()
                .filter(change -> Math.abs(change.index() - time) <= TOLERANCE)
                .count();
        return new double[] {
            changes.isEmpty() ? 0 : 100, near > 0 ? 100 : 0, near > 0 && near == changes.size() ? 100 : 0
        };
    }

    private static List<PowerChange> changes(double[] series, Wavelet wavelet) {
        return LswSpectrum.of(series, wavelet, LEVELS, Boundary.REFLECT).changes();
    }
}
