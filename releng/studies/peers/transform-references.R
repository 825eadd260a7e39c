# Prints the values that core's transform tests compare with, one "key: numbers" line each:
#   Rscript releng/studies/peers/transform-references.R > org.wavelets.core/src/test/resources/org/wavelets/core/peer-values.txt
suppressPackageStartupMessages({
  library(waveslim)
  library(wavethresh)
})

show <- function(values, ...) cat(paste(...), ": ", paste(sprintf("%.13g", values), collapse = " "), "\n", sep = "")

cat("# From waveslim ", format(packageVersion("waveslim")), " and wavethresh ", format(packageVersion("wavethresh")),
    ", by releng/studies/peers/transform-references.R\n", sep = "")

set.seed(1)
x <- round(rnorm(21), 3)
show(x, "series")
for (wavelet in c("haar", "d4", "d6", "d8", "d16", "la8", "la16", "la20")) {
  for (boundary in c("periodic", "reflection")) {
    name <- sub("reflection", "reflect", boundary)
    transform <- waveslim::modwt(x, wavelet, 3, boundary)
    for (part in 1:4) show(transform[[part]], "modwt", wavelet, name, part)
    if (wavelet %in% c("haar", "la8")) {
      parts <- waveslim::mra(x, wavelet, 3, "modwt", boundary)
      for (part in 1:4) show(parts[[part]], "mra", wavelet, name, part)
      show(waveslim::wave.variance(transform)$wavevar[1:3], "biased", wavelet, name)
    }
  }
}

families <- list(d = list("DaubExPhase", 1:10), la = list("DaubLeAsymm", 4:10))
for (prefix in names(families)) {
  family <- families[[prefix]][[1]]
  for (moments in families[[prefix]][[2]]) {
    wavelet <- if (moments == 1) "haar" else paste0(prefix, 2 * moments)
    show(wavethresh::filter.select(moments, family)$H, "taps", wavelet)
    show(wavethresh::ipndacw(-6, moments, family), "ipndacw", wavelet)
  }
}
