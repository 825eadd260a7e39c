# Times waveslim and wavethresh for releng/benchmark: prints their versions, then "name seconds" for each of the given
# runs. A package that is not installed is left out.
runs <- as.integer(commandArgs(trailingOnly = TRUE)[1])

installed <- function(package) {
  found <- suppressPackageStartupMessages(require(package, character.only = TRUE, quietly = TRUE))
  if (found) cat("version", package, format(packageVersion(package)), "on R", format(getRversion()), "\n")
  found
}

measure <- function(name, work) {
  for (run in seq_len(runs)) cat(name, system.time(work())[["elapsed"]], "\n")
}

set.seed(1)
series <- rnorm(2^20)
if (installed("waveslim")) {
  measure("modwt-la8", function() waveslim::modwt(series, "la8", 10))
  measure("modwt-haar", function() waveslim::modwt(series, "haar", 10))
  measure("modhwt", function() waveslim::modwt.hilbert(series, "k4l2", 10))
}
if (installed("wavethresh")) {
  measure("ewspec", function() {
    # wavethresh keeps the matrix A here; without it, every run is a first call.
    rm(list = ls(WTEnv), envir = WTEnv)
    wavethresh::ewspec(series[1:4096], filter.number = 10, family = "DaubLeAsymm")
  })
}
