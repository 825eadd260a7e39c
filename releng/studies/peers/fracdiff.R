# Fits R's fracdiff to the paths that memory.RobustStudy writes, with the ARMA orders (0,0), (1,0) or (0,1) of least BIC.
# Usage: Rscript fracdiff.R FILE. The file holds big-endian doubles: each path's length, then its values.
# Prints d and its standard error for each path.
suppressMessages(library(fracdiff))

# From the Fisher information of d beside at most one AR or MA coefficient. fracdiff's own, from a numerical Hessian, is
# about 1e-5 for a pure process of 512 values, where the truth is 0.035.
standard_error <- function(coefficient, n) {
  if (any(abs(coefficient) >= 1)) return(NA)
  lost <- if (length(coefficient) == 0) 0 else (log(1 - coefficient) / coefficient)^2 * (1 - coefficient^2)
  1 / sqrt(n * (pi^2 / 6 - lost))
}

fit_best <- function(x) {
  best <- c(bic = Inf, d = NA, error = NA)
  for (order in list(c(0, 0), c(1, 0), c(0, 1))) {
    fit <- tryCatch(suppressWarnings(fracdiff(x - mean(x), nar = order[1], nma = order[2])), error = function(e) NULL)
    bic <- if (is.null(fit)) NA else -2 * fit$log.likelihood + sum(order) * log(length(x))
    if (is.finite(bic) && bic < best[["bic"]]) best <- c(bic = bic, d = fit$d, error = standard_error(c(fit$ar, fit$ma), length(x)))
  }
  best
}

input <- file(commandArgs(trailingOnly = TRUE)[1], "rb")
while (length(n <- readBin(input, "double", endian = "big")) == 1) {
  best <- fit_best(readBin(input, "double", n, endian = "big"))
  cat(gsub("NA", "NaN", sprintf("%.6f %.6f\n", best[["d"]], best[["error"]]), fixed = TRUE))
}
