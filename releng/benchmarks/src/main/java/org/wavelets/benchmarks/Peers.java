package org.wavelets.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/** The times of those peers that are installed, from the scripts in releng/benchmarks/peers. */
final class Peers {
    private static final String SCRIPTS = "releng/benchmarks/peers/";

    /** PyWavelets is quick, so it can afford more runs than R. */
    private static final int PYTHON_RUNS_PER_R_RUN = 3;

    private final List<String> versions = new ArrayList<>();
    private final Map<String, List<Double>> seconds = new HashMap<>();

    Peers(boolean quick) throws InterruptedException {
        int runs = quick ? 1 : 3;
        run("Rscript", "r-packages.R", runs);
        // Debian's packages belong to the system's Python, which need not be the first on the path.
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (run(python, "pywavelets.py", PYTHON_RUNS_PER_R_RUN * runs)) {
                break;
            }
        }
    }

    List<String> versions() {
        return versions;
    }

    /** The median time, or NaN if that peer did not run. */
    double seconds(String name) {
        double[] runs = seconds.getOrDefault(name, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return StatUtils.percentile(runs, 50);
    }

    private boolean run(String program, String script, int runs) throws InterruptedException {
        System.err.println("Timing " + script + " with " + program);
        try {
            Process process = new ProcessBuilder(program, SCRIPTS + script, Integer.toString(runs))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(this::read);
            return process.waitFor() == 0;
        } catch (IOException e) {
            System.err.println("Left out: " + e.getMessage());
            return false;
        }
    }

    private void read(String line) {
        String[] parts = line.strip().split(" ", 2);
        if (parts[0].equals("version")) {
            versions.add(parts[1]);
        } else {
            seconds.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(Double.valueOf(parts[1]));
        }
    }
}
