# Prints waveslim's values that PairCommandsTest holds. Run it from the project's root:
#   Rscript releng/studies/peers/bivariate-references.R
suppressMessages(library(waveslim))
macro <- read.csv("examples/data/us-macro.csv")
x <- log(macro$gdp)
y <- log(macro$investment)
show <- function(name, values) cat(name, paste(sprintf("%.12g", values), collapse = ", "), "\n")
cat("waveslim", format(packageVersion("waveslim")), "\n")

real <- lapply(list(x, y), function(v) brick.wall(modwt(v, "la8", 4), "la8"))
show("covariance", wave.covariance(real[[1]], real[[2]])[1:4, 1])
show("correlation", wave.correlation(real[[1]], real[[2]], length(x))[1:4, 1])

complex <- lapply(list(x, y), function(v) modwt.hilbert(v - mean(v), "k4l2", 4))
moments <- sapply(1:4, function(j) {
  kept <- ((2^j - 1) * 11 + 1):length(x)
  wx <- complex[[1]][[j]][kept]
  wy <- complex[[2]][[j]][kept]
  c(mean(wy * Conj(wx)), mean(Mod(wx)^2), mean(Mod(wy)^2))
})
show("coherence", Mod(moments[1, ])^2 / Re(moments[2, ] * moments[3, ]))
show("phase", Arg(moments[1, ]))
show("reference spectrum", Re(moments[2, ]))
