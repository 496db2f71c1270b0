/* Thiele's equations for disability income, by GSL's rk8pd with the rates written by hand, and by the papers' fixed-step method.
   Prints the seconds for one solve, and the healthy reserve at the central parameters, for each. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int thiele(double t, const double v[], double slope[], void *parameters) {
  const double *p = parameters;
  double sickness = p[0] * (4e-4 + 3.4674e-6 * exp(0.138155 * (40 + t)));
  double death = p[1] * (5e-4 + 7.5858e-5 * exp(0.087498 * (40 + t)));
  slope[0] = 0.04 * v[0] + 5500 - sickness * (v[1] - v[0]) - death * (500000 - v[0]);
  slope[1] = 0.04 * v[1] - 100000 - p[2] * sickness * (v[0] - v[1]) - death * (500000 - v[1]);
  return GSL_SUCCESS;
}

static double p[3];
static gsl_odeiv2_driver *driver;

static double adaptive(void) {
  double t = 20, v[2] = {0, 0};
  gsl_odeiv2_driver_reset_hstart(driver, -2);
  gsl_odeiv2_driver_apply(driver, &t, 0, v);
  return v[0];
}

static double fixed(void) {
  double v[2] = {0, 0}, k[4][2], y[2], h = -0.0005;
  for (int step = 0; step < 40000; step++) {
    for (int s = 0; s < 4; s++) {
      double along = s == 0 ? 0 : s == 3 ? h : h / 2;
      for (int i = 0; i < 2; i++) y[i] = v[i] + (s == 0 ? 0 : along * k[s - 1][i]);
      thiele(20 + step * h + along, y, k[s], p);
    }
    for (int i = 0; i < 2; i++) v[i] += h / 6 * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
  }
  return v[0];
}

static void measure(const char *name, double (*solve)(void), int solves) {
  double best = INFINITY;
  volatile double sink;
  for (int round = 0; round < 7; round++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int i = 0; i < solves; i++) {
      p[0] = 0.8 + 0.4 * i / solves, p[1] = 1.2 - 0.4 * i / solves, p[2] = 0.05 + 0.1 * i / solves;
      sink = solve();
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    best = fmin(best, (end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec)) / solves);
  }
  p[0] = p[1] = 1, p[2] = 0.1;
  sink = solve();
  printf("%s %.6g %.17g\n", name, best, sink);
}

int main(int count, char **arguments) {
  gsl_odeiv2_system system = {thiele, NULL, 2, p};
  double tolerance = count > 1 ? atof(arguments[1]) : 1e-10;
  driver = gsl_odeiv2_driver_alloc_y_new(&system, gsl_odeiv2_step_rk8pd, -2, 1e4 * tolerance, tolerance);
  measure("gsl", adaptive, 100000);
  measure("fixed-step", fixed, 20);
}
