package org.wavelets.studies.memory;

import java.io.IOException;
import java.nio.file.Path;
import org.wavelets.studies.StudyPage;

/**
 * The paper's estimators and the exact one, where their model holds. It writes docs/studies/classic-memory.md.
 * Arguments: the paths per cell of the paper's design (500, as in the paper) and their seed (1).
 */
public final class ClassicStudy {
    /** The calibration has few rows, and affords so many times the paths. */
    private static final int CALIBRATION_FACTOR = 4;

    private ClassicStudy() {}

    public static void main(String[] args) throws IOException {
        int paths = args.length > 0 ? Integer.parseInt(args[0]) : 500;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        StudyPage page = new StudyPage();
        page.paragraph("""
                # The classic estimates of long memory

                `releng/study memory.ClassicStudy %d %d` writes this page. The series are long memory plus noise and
                nothing else, as [these methods](../methods/memory.md) assume. [The robust study](robust-memory.md)
                shows `exact` on other series.
                """.formatted(paths, seed));
        BastaMonteCarlo.addTo(page, paths, seed);
        Calibration.addTo(page, CALIBRATION_FACTOR * paths);
        page.save(Path.of("docs/studies/classic-memory.md"));
    }
}
