"""Times PyWavelets for releng/benchmark: prints its version, then "name seconds" for each of the given runs."""
import sys
import time

try:
    import numpy
    import pywt
except ImportError:
    sys.exit("Left out: this Python has no PyWavelets.")


def main(runs: int) -> None:
    print(f"version PyWavelets {pywt.__version__}")
    series = numpy.random.default_rng(1).standard_normal(2**20)
    for name, wavelet in (("swt-la8", "sym4"), ("swt-haar", "haar")):
        for _ in range(runs):
            start = time.perf_counter()
            pywt.swt(series, wavelet, level=10, trim_approx=True, norm=True)
            print(name, time.perf_counter() - start)


if __name__ == "__main__":
    main(int(sys.argv[1]))
