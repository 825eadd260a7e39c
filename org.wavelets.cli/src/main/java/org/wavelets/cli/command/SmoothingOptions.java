package org.wavelets.cli.command;

import static org.wavelets.analysis.node.haarfisz.SmoothingSettings.DEFAULTS;

import java.util.Objects;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings.Method;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings.Threshold;
import picocli.CommandLine.Option;

/** The options that choose how power is smoothed. One that only the paper's method has selects that method. */
final class SmoothingOptions {
    @Option(names = "--method", paramLabel = "NAME", description = "The estimator; adaptive by default.")
    private Method method;

    @Option(
            names = "--threshold",
            paramLabel = "RULE",
            description = "For the paper's method: how Fisz ratios are shrunk; soft by default.")
    private Threshold threshold;

    @Option(
            names = "--constant",
            paramLabel = "C",
            description = "For the paper's method: the threshold constant c; larger is smoother. By default it is"
                    + " chosen from the data.")
    private double constant = DEFAULTS.constant();

    @Option(
            names = "--translation-invariant",
            description = "For the paper's method: average over every position of the dyadic grid.")
    private boolean translationInvariant = DEFAULTS.translationInvariant();

    SmoothingSettings settings() {
        boolean thresholds = threshold != null || constant != DEFAULTS.constant();
        if (method == Method.ADAPTIVE && thresholds) {
            throw new SettingException(
                    "method", "The adaptive method has no threshold or constant. Leave them out, or choose paper.");
        }
        return new SmoothingSettings(
                Objects.requireNonNullElse(method, thresholds || translationInvariant ? Method.PAPER : Method.ADAPTIVE),
                Objects.requireNonNullElse(threshold, DEFAULTS.threshold()),
                constant,
                translationInvariant);
    }
}
