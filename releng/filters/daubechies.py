#!/usr/bin/env python3
"""Derives the Daubechies scaling filters in 60-digit arithmetic and prints them as ScalingFilters.java has them.

The squared gain of the filter with p vanishing moments is 2 cos^2p(pi f) P(sin^2(pi f)), where
P(y) = sum_k C(p-1+k, k) y^k. Each root y of P gives a pair of zeros z, 1/z, and a filter takes one of each pair.
Extremal phase takes those inside the unit circle. Least asymmetric takes the choice that Daubechies tabulated
(Ten Lectures on Wavelets, table 6.3), recognised here by its first tap, in the direction of Percival and Walden.

Needs mpmath.
"""
from itertools import product

from mpmath import binomial, conj, mp, mpc, mpf, polyroots, sqrt

mp.dps = 60
FIRST_TAP = {8: -0.0757657, 10: 0.0195389, 12: 0.0154041, 14: 0.0102682, 16: -0.0033824, 18: 0.0010695, 20: 0.0007702}


def inner_zeros(moments: int) -> list[list[mpc]]:
    """The zeros inside the unit circle, each real one alone and each complex one with its conjugate."""
    coefficients = [binomial(moments - 1 + k, k) for k in reversed(range(moments))]
    groups = []
    for y in polyroots(coefficients, maxsteps=500, extraprec=300):
        middle = mpc(1 - 2 * y)
        zero = min(middle + sqrt(middle**2 - 1), middle - sqrt(middle**2 - 1), key=abs)
        if abs(zero.imag) < 1e-40:
            groups.append([zero])
        elif zero.imag > 0:
            groups.append([zero, conj(zero)])
    return groups


def factors(moments: int) -> list[list[mpf]]:
    """Every real filter with this squared gain; the first has extremal phase."""
    groups = inner_zeros(moments)
    filters = []
    for flips in product([False, True], repeat=len(groups)):
        zeros = [1 / z if flip else z for group, flip in zip(groups, flips) for z in group]
        taps = [mpc(1)]
        for zero in zeros + [-1] * moments:
            taps = [a - zero * b for a, b in zip(taps + [0], [0] + taps)]
        filters.append([(tap * sqrt(2) / sum(taps)).real for tap in taps])
    return filters


def declare(name: str, taps: list[mpf]) -> None:
    print(f"    static final double[] {name} = {{")
    for start in range(0, len(taps), 4):
        print("        " + " ".join(f"{float(tap)!r}," for tap in taps[start : start + 4]))
    print("    };")


def main() -> None:
    declare("HAAR", [sqrt(2) / 2] * 2)
    for length in range(4, 21, 2):
        declare(f"D{length}", factors(length // 2)[0])
    for length, first in FIRST_TAP.items():
        (taps,) = [f for f in factors(length // 2) if abs(f[0] - first) < 1e-7]
        declare(f"LA{length}", taps)


if __name__ == "__main__":
    main()
