# Prints the coherence map's reference values: Rscript biwavelet.R FOLDER, with the sources of CRAN's biwavelet.
# Its R functions are enough, so nothing is compiled.
for (file in list.files(file.path(commandArgs(TRUE)[1], "R"), full.names = TRUE)) source(file)
rcpp_wt_bases_morlet <- wt.bases.morlet

macro <- read.csv("examples/data/us-macro.csv")
growth <- function(level) cbind(seq_len(nrow(macro) - 1), diff(log(level)))
map <- wtc(growth(macro$investment), growth(macro$consumption), nrands = 0, quiet = TRUE)
for (cell in list(c(12, 110), c(24, 64), c(30, 150), c(42, 90))) {
    voice <- cell[1] + 1
    cat(cell, map$period[voice], map$rsq[voice, cell[2]], map$phase[voice, cell[2]], "\n")
}
