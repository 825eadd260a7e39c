# The errors of R's estimators for locally stationary wavelet processes, on paths with a known truth.
# Usage: Rscript lsw.R INPUT OUTPUT ewspec|TrendLSW|locits haar|la8 LENGTH PATHS
# INPUT holds big-endian doubles: each path, then its true spectrum level by level, or for locits its true
# autocorrelation at lag 1. OUTPUT gets a line of mean squared errors for each path, one for each way to run the peer.
args <- commandArgs(trailingOnly = TRUE)
peer <- args[3]
suppressMessages(library(wavethresh))
number <- c(haar = 1, la8 = 4)[[args[4]]]
family <- c(haar = "DaubExPhase", la8 = "DaubLeAsymm")[[args[4]]]
n <- as.integer(args[5])
levels <- log2(n)

by_level <- function(object) sapply(1:levels, function(j) accessD(object, level = levels - j))

# A level's delay is the centre of energy, on the circle, of its response to an impulse.
response <- by_level(wd(c(1, rep(0, n - 1)), filter.number = number, family = family, type = "station"))
delays <- round(Arg(colSums(response^2 * exp(2i * pi * (0:(n - 1)) / n))) * n / (2 * pi))

# The spectrum as the peer returns it, and with each level's filter delay taken out before the correction by A.
with_and_without_delays <- function(spectrum, fitted) {
  kept <- 1:fitted
  inner <- ipndacw(-fitted, filter.number = number, family = family)
  smooth <- spectrum[, kept] %*% inner
  aligned <- spectrum
  aligned[, kept] <- sapply(kept, function(j) smooth[(0:(n - 1) + delays[j]) %% n + 1, j]) %*% solve(inner)
  list(spectrum, aligned)
}

estimates <- list(
  ewspec = function(x) with_and_without_delays(by_level(ewspec(x, filter.number = number, family = family)$S), levels),
  TrendLSW = function(x) {
    fit <- TrendLSW::TLSW(x, do.trend.est = FALSE, S.filter.number = number, S.family = family)$spec.est
    with_and_without_delays(by_level(fit$S), fit$max.scale)
  },
  locits = function(x) list(suppressWarnings(locits::lacf(x, filter.number = number, family = family, lag.max = 1))$lacr[, 2])
)[[peer]]

input <- file(args[1], "rb")
errors <- do.call(rbind, lapply(seq_len(as.integer(args[6])), function(path) {
  x <- readBin(input, "double", n, endian = "big")
  truth <- readBin(input, "double", if (peer == "locits") n else n * levels, endian = "big")
  sapply(estimates(x), function(estimate) mean((estimate - truth)^2))
}))
close(input)
write.table(errors, args[2], row.names = FALSE, col.names = FALSE)
