"""Prints simulated-prices.csv. Needs NumPy; README.md states the recipe."""

import numpy as np

DAYS = 2500
STEPS_PER_DAY = 390
MEMORY = 0.4
SEED = 2010


def fractional_noise(length: int, d: float, random: np.random.RandomState) -> np.ndarray:
    """Exact FD(d) noise of unit variance, by circulant embedding."""
    lags = np.arange(1, length + 1)
    correlation = np.concatenate([[1.0], np.cumprod((lags - 1 + d) / (lags - d))])
    eigenvalues = np.fft.fft(np.concatenate([correlation, correlation[-2:0:-1]])).real
    noise = random.standard_normal(2 * length) + 1j * random.standard_normal(2 * length)
    return np.fft.fft(np.sqrt(eigenvalues / (2 * length)) * noise).real[:length]


def main() -> None:
    random = np.random.RandomState(SEED)
    dates = np.busday_offset("2010-01-04", np.arange(DAYS))
    turbulent = (dates >= np.datetime64("2015-08-03")) & (dates <= np.datetime64("2016-02-29"))
    log_variance = 2 * np.log(0.009) + 0.6 * fractional_noise(DAYS, MEMORY, random) + 2 * np.log(2.5) * turbulent
    steps = random.standard_normal((DAYS, STEPS_PER_DAY)) * np.sqrt(np.exp(log_variance) / STEPS_PER_DAY)[:, None]
    print("date,open,high,low,close")
    opening = 100.0
    for date, day in zip(dates, steps):
        path = opening * np.exp(np.concatenate([[0.0], np.cumsum(day)]))
        print(f"{date},{opening:.2f},{path.max():.2f},{path.min():.2f},{path[-1]:.2f}")
        opening = path[-1]


if __name__ == "__main__":
    main()
