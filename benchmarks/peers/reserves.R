# The same reserves by deSolve's default method, lsoda.
library(deSolve)
tolerance <- as.numeric(commandArgs(TRUE)[1])
thiele <- function(t, v, p) {
  sickness <- p[1] * (4e-4 + 3.4674e-6 * exp(0.138155 * (40 + t)))
  death <- p[2] * (5e-4 + 7.5858e-5 * exp(0.087498 * (40 + t)))
  list(c(0.04 * v[1] + 5500 - sickness * (v[2] - v[1]) - death * (500000 - v[1]),
         0.04 * v[2] - 100000 - p[3] * sickness * (v[1] - v[2]) - death * (500000 - v[2])))
}
solve <- function() ode(c(0, 0), c(20, 0), thiele, c(1, 1, 0.1), rtol = tolerance, atol = 1e4 * tolerance)[2, 2]
cat("desolve", min(replicate(5, system.time(for (i in 1:200) solve())[["elapsed"]])) / 200, sprintf("%.17g", solve()), "\n")
