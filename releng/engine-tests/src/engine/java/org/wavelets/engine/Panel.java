package org.wavelets.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A file that needs every input setting: interleaved groups, day-first dates that run backwards, and a gap. */
final class Panel {

    static final List<String> SITES = List.of("east", "north", "west");

    private static final int MONTHS = 300;
    private static final int GAP = 100;

    private Panel() {}

    static Path write() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("site,month,x,first,top,bottom,y,hour\n");
        for (int month = MONTHS - 1; month >= 0; month--) {
            for (String site : SITES) {
                double x = 100 + random.nextGaussian();
                double y = x + random.nextGaussian() * (month < MONTHS / 2 ? 1 : 4);
                double top = Math.max(x, y) + random.nextDouble();
                double bottom = Math.min(x, y) - random.nextDouble();
                text.append(String.format(Locale.ROOT, "%s,01/%02d/%d,", site, 1 + month % 12, 1990 + month / 12));
                text.append(x + "," + x + "," + top + "," + bottom + "," + (month == GAP ? "" : y) + ",12\n");
            }
        }
        return Files.writeString(Files.createTempFile("panel", ".csv"), text);
    }
}
