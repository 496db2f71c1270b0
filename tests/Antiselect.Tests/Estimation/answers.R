# Makes the data beside this file and R's answers for them. Run it here with: Rscript answers.R
library(survival)
set.seed(20260101)
options(digits = 17)

cells <- expand.grid(age = seq(30.5, 79.5, 1), duration = c(0.5, 1.5, 2.5, 4))
cells$exposure <- round(runif(nrow(cells), 5, 400), 1)
cells$deaths <- rpois(nrow(cells), cells$exposure * exp(-2 - 0.06 * cells$age + 0.0008 * cells$age^2 - 0.25 * cells$duration))
write.csv(cells, "deaths.csv", row.names = FALSE)
model <- glm(deaths ~ age + I(age^2) + duration, poisson, cells, offset = log(exposure), control = list(epsilon = 1e-14))
writeLines(sprintf("%.15g", c(coef(model), vcov(model), deviance(model), AIC(model), sum(residuals(model, "pearson")^2))), "deaths.answers.txt")

lives <- data.frame(group = rep(c("a", "b", "c"), 60), entry = round(runif(180, 0, 3)))
ends <- lives$entry + ceiling(2 * rexp(180, c(0.1, 0.15, 0.2))) / 2
lost <- lives$entry + ceiling(runif(180, 0, 20))
lives$time <- pmin(ends, lost)
lives$event <- ends <= lost
write.csv(lives, "late-entry.csv", row.names = FALSE)
write.csv(lives[, -2], "lives.csv", row.names = FALSE)
fit <- summary(survfit(Surv(entry, time, event) ~ group, lives, conf.type = "log-log"), times = c(4, 8))
# survdiff takes no late entry. The log-rank test is the Mantel-Haenszel test over the risk set at each event time.
tables <- sapply(sort(unique(lives$time[lives$event])), simplify = "array", function(t) with(
  lives[lives$entry < t & lives$time >= t, ], table(factor(group, c("a", "b", "c")), factor(time == t & event, c(TRUE, FALSE)))))
score <- mantelhaen.test(tables[, , apply(tables, 3, sum) > 1])$statistic
writeLines(sprintf("%.15g", c(rbind(fit$n.risk, fit$cumhaz, fit$std.chaz, fit$surv, fit$lower, fit$upper), score)), "late-entry.answers.txt")
writeLines(sprintf("%.15g", sapply(1:0, function(rho) survdiff(Surv(time, event) ~ group, lives, rho = rho)$chisq)), "lives.answers.txt")
