# Runs two peers on the paths that `releng/study change.ChangeStudy export FOLDER` wrote, for that study to score.
# Needs the R packages wbsts and changepoint. Usage: Rscript change-points.R FOLDER
suppressMessages({
  library(wbsts)
  library(changepoint)
})

# Each peer gives the last row before each change, counted from 1, which is the first row after it counted from 0.
peers <- list(
  wbsts = function(x) {
    # Its last step tests a whole vector in an `if`, which R refuses from 4.2 on; the first element decided before.
    search <- wbs.lsw
    body(search) <- do.call(substitute, list(body(search), list(is.na = function(v) is.na(v[1]))))
    sort(search(x)$cp.aft)
  },
  changepoint = function(x) cpts(cpt.meanvar(x[!is.na(x)], method = "PELT", minseglen = 5))
)

folder <- commandArgs(TRUE)[1]
set.seed(1)
for (file in list.files(folder, "^paths-", full.names = TRUE)) {
  paths <- lapply(strsplit(readLines(file), ","), as.numeric)
  for (peer in names(peers)) {
    if (peer != "wbsts" || grepl("paths-model-", file)) {
      found <- vapply(paths, function(x) paste(peers[[peer]](x), collapse = ","), "")
      writeLines(found, sub("paths-", paste0(peer, "-"), file))
    }
  }
}
