package org.wavelets.core.memory;

/**
 * How d is fitted to the unbiased wavelet variances v<sub>j</sub>. Level j has M<sub>j</sub> coefficients, and counts
 * with η<sub>j</sub> = max(M<sub>j</sub> / 2<sup>j</sup>, 1) degrees of freedom. The three regressions are Bašta's.
 * They fit Q<sub>j</sub> = log v<sub>j</sub> − ψ(η<sub>j</sub>/2) + log(η<sub>j</sub>/2) with weights
 * 1 / ψ′(η<sub>j</sub>/2), at the frequencies ω<sub>j</sub> = 2π 2<sup>−(j+1/2)</sup>.
 */
public enum MemoryMethod {
    /**
     * Minimises Σ η<sub>j</sub> (v<sub>j</sub> / ν<sub>j</sub> + log ν<sub>j</sub>), where ν<sub>j</sub> =
     * σ<sub>E</sub>² ∫ |H<sub>j</sub>(f)|² (4 sin² πf)<sup>−d</sup> df + σ<sub>Z</sub>² / 2<sup>j</sup> is the model's
     * exact wavelet variance. The range of d is −1 to L/2 + 0.45 for a filter of length L, and at most 4.45.
     */
    EXACT,

    /**
     * Approach A, which ignores noise: Q<sub>j</sub> = (1 − 2d) log ω<sub>j</sub> + log(σ<sub>E</sub>² / (√2 π)).
     */
    PERCIVAL_WALDEN,

    /**
     * Approach B: Approach A, refitted twice after subtracting the previous fit's (σ<sub>Z</sub>² / σ<sub>E</sub>²)
     * ω<sub>j</sub><sup>2d</sup> from Q<sub>j</sub>; equations (57) and (58).
     */
    BASTA,

    /** The model of Approach B, equation (54), by non-linear weighted least squares. */
    BASTA_NONLINEAR;

    /** {@return the finest level fitted by default: 1 for the exact method, and the paper's 2 for the others} */
    public int defaultMinLevel() {
        return this == EXACT ? 1 : 2;
    }
}
