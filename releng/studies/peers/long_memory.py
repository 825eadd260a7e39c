"""The long-memory estimators with the Haar wavelet, written straight from their formulas with SciPy.

Usage: long_memory.py FILE COLUMN NOISE_VARIANCE [MAX_LEVEL]. The reference values in MemoryEstimatorTest come from it.
"""

import csv
import sys

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

Vector = NDArray[np.float64]


def haar(level: int) -> Vector:
    return np.repeat([1.0, -1.0], 2 ** (level - 1)) / 2**level


def variances(series: Vector, levels: range) -> tuple[Vector, Vector]:
    """The unbiased wavelet variances and the paper's degrees of freedom."""
    coefficients = [np.convolve(series - series.mean(), haar(j), "valid") for j in levels]
    degrees = [max(len(w) / 2**j, 1) for w, j in zip(coefficients, levels)]
    return np.array([np.mean(w**2) for w in coefficients]), np.array(degrees)


def regressions(series: Vector, noise: float, levels: range) -> dict[str, float]:
    observed, degrees = variances(series, levels)
    response = np.log(observed) - special.digamma(degrees / 2) + np.log(degrees / 2)
    weight = special.polygamma(1, degrees / 2) ** -0.5
    frequency = 2 * np.pi * 2.0 ** -(np.array(levels) + 0.5)
    constant = np.log(np.sqrt(2) * np.pi)

    def noise_term(fit: Vector) -> Vector:
        return noise / np.exp(fit[1]) * frequency ** (2 * fit[0])

    def regress(target: Vector) -> Vector:
        slope, intercept = np.polyfit(np.log(frequency), target, 1, w=weight)
        return np.array([(1 - slope) / 2, intercept + constant])

    def residuals(fit: Vector) -> Vector:
        return weight * (response - (1 - 2 * fit[0]) * np.log(frequency) - fit[1] + constant - noise_term(fit))

    first = regress(response)
    second = regress(response - noise_term(first))
    return {
        "percival-walden": first[0],
        "basta": regress(response - noise_term(second))[0],
        "basta-nonlinear": optimize.least_squares(residuals, first, xtol=1e-14, ftol=1e-14, gtol=1e-14).x[0],
    }


def unit_variance(level: int, d: float) -> float:
    """The Haar variance of a fractionally differenced process, through the autocovariance of its differences."""
    taps = np.cumsum(haar(level))
    products = np.correlate(taps, taps, "full")[len(taps) - 1 :]
    lags = np.arange(1, len(taps))
    first = special.gamma(3 - 2 * d) / special.gamma(2 - d) ** 2
    return first * (products[0] + 2 * products[1:] @ np.cumprod((lags + d - 2) / (lags - d + 1)))


def exact(series: Vector, noise: float, levels: range) -> float:
    observed, degrees = variances(series, levels)

    def objective(fit: Vector) -> float:
        model = np.array([np.exp(fit[1]) * unit_variance(j, fit[0]) + noise / 2**j for j in levels])
        return degrees @ (observed / model + np.log(model))

    start = [0.3, np.log(observed[0])]
    return optimize.minimize(objective, start, method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-11}).x[0]


def main(path: str, column: str, noise: str, max_level: str = "") -> None:
    with open(path, newline="", encoding="utf-8") as file:
        series = np.array([float(row[column]) for row in csv.DictReader(file) if row[column]])
    coarsest = int(max_level or np.log2(len(series)))
    estimates = regressions(series, float(noise), range(2, coarsest + 1))
    estimates["exact"] = exact(series, float(noise), range(1, coarsest))
    for method, d in estimates.items():
        print(f"{method},{d:.7f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
