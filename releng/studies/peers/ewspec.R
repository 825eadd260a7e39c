# Mean squared error of wavethresh's ewspec, with its default smoother, on paths with a known spectrum.
# Usage: Rscript ewspec.R INPUT OUTPUT haar|la8 LENGTH PATHS
# INPUT holds big-endian doubles: each path, then its true spectrum level by level.
# OUTPUT gets two errors a path: as ewspec returns it, and with each level's filter delay taken out.
suppressMessages(library(wavethresh))
args <- commandArgs(trailingOnly = TRUE)
number <- c(haar = 1, la8 = 4)[[args[3]]]
family <- c(haar = "DaubExPhase", la8 = "DaubLeAsymm")[[args[3]]]
n <- as.integer(args[4])
levels <- log2(n)

by_level <- function(object) sapply(1:levels, function(j) accessD(object, level = levels - j))

# A level's delay is the centre of energy, on the circle, of its response to an impulse.
response <- by_level(wd(c(1, rep(0, n - 1)), filter.number = number, family = family, type = "station"))
delays <- round(Arg(colSums(response^2 * exp(2i * pi * (0:(n - 1)) / n))) * n / (2 * pi))

input <- file(args[1], "rb")
errors <- t(replicate(as.integer(args[5]), {
  x <- readBin(input, "double", n, endian = "big")
  truth <- matrix(readBin(input, "double", n * levels, endian = "big"), n)
  fit <- ewspec(x, filter.number = number, family = family)
  corrected <- by_level(fit$S)
  smooth <- corrected %*% fit$rm
  aligned <- sapply(1:levels, function(j) smooth[(0:(n - 1) + delays[j]) %% n + 1, j]) %*% fit$irm
  c(mean((corrected - truth)^2), mean((aligned - truth)^2))
}))
close(input)
write.table(errors, args[2], row.names = FALSE, col.names = FALSE)
