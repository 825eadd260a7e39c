"""Times PyWavelets for releng/benchmark: prints its version, then "name seconds" for each of the given runs."""
import sys
import time

try:
    import numpy
    import pywt
except ImportError:
    sys.exit("Left out: this Python has no PyWavelets.")

# The Morlet wavelet with 6 radians to a scale.
MORLET = "cmor2.0-0.9549"
PERIOD_PER_SCALE = 1.0330436
MOST_CWT_RUNS = 3


def main(runs: int) -> None:
    print(f"version PyWavelets {pywt.__version__}")
    series = numpy.random.default_rng(1).standard_normal(2**20)
    for name, wavelet in (("swt-la8", "sym4"), ("swt-haar", "haar")):
        for _ in range(runs):
            start = time.perf_counter()
            pywt.swt(series, wavelet, level=10, trim_approx=True, norm=True)
            print(name, time.perf_counter() - start)
    scales = 2 * 2 ** (numpy.arange(100) / 12) / PERIOD_PER_SCALE
    for _ in range(min(runs, MOST_CWT_RUNS)):
        start = time.perf_counter()
        pywt.cwt(series[: 2**17], scales, MORLET, method="fft")
        print("cwt", time.perf_counter() - start)


if __name__ == "__main__":
    main(int(sys.argv[1]))
