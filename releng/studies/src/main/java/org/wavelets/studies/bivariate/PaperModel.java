package org.wavelets.studies.bivariate;

import java.io.IOException;

/** The studies of Bruzda's model (68). Arguments: the paths in a cell, and a file to write. */
public final class PaperModel {
    private static final int LONG_PATHS = 4;

    private PaperModel() {}

    public static void main(String[] args) throws IOException {
        int paths = Trials.paths(args, 1000);
        Trials.paragraph("""
                # Study: coherence and delay in Bruzda's model

                ```sh
                releng/study bivariate.PaperModel %d docs/studies/coherence-model.md
                ```

                The paper's model (68) is Y[t] = α X[t − 1] + η[t], where X and η are independent autoregressions with
                coefficient 0.8. Filters are the defaults, and α and the signal-to-noise ratio (SNR) are 1, unless
                stated. Equation numbers are [the paper's](../methods/coherence.md).

                ## Large samples

                The Fourier coherence is 0.5 and the delay is 1.
                """.formatted(paths));
        LargeSample.write(LONG_PATHS);
        Trials.paragraph("""
                ## Coverage of 95% intervals

                The truth is each level's exact wavelet quantity, and 1 for the refined delay and the peak lag. The last
                three columns are the Wavelet Correlation's. The peak lag's bounds are whole rows, so they hold a delay
                of whole rows nearly always.
                """);
        Coverage.write(paths);
        Trials.paragraph("""
                ## False alarms at the 5% level

                The series are independent. In a short one, a few cycles do not reveal how narrow a spectral peak is.
                A periodic boundary gives series that end far from where they start a common jump, of which the nodes
                warn.
                """);
        FalseAlarms.write(paths);
        Trials.paragraph("""
                ## Phase against cross-correlator

                This repeats the paper's section 3, which finds the phase the better estimator where data are few or
                noisy. The cross-correlator uses `la12` and searches 10 lags on both sides of the truth; a true delay of
                whole rows helps it. The five estimators are the columns `Delay`, `Rounded delay` and `Refined delay` of
                the Hilbert Coherence, and `Covariance delay` and the highest peak of the Wavelet Correlation.
                """);
        DelayAccuracy.write(paths / 4);
        Trials.save(args);
    }
}
