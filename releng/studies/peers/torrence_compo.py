"""Prints the scalogram's reference values: torrence_compo.py FOLDER, with a clone of github.com/ct6502/wavelets."""
import importlib
import sys

import numpy


def main(folder: str) -> None:
    sys.path.insert(0, f"{folder}/wave_python")
    program = importlib.import_module("waveletFunctions")
    years, spots = numpy.loadtxt("examples/data/sunspots.csv", delimiter=",", skiprows=1, unpack=True)
    wave, periods, _, _ = program.wavelet(spots - spots.mean(), 1, pad=1, dj=0.25, s0=2, J1=22)
    power = abs(wave) ** 2
    for year, voice in ((1700, 0), (1810, 9), (1958, 9), (2008, 22)):
        print(year, voice, periods[voice], power[voice, years == year][0], power[voice].mean())


if __name__ == "__main__":
    main(sys.argv[1])
