"""The same reserves by SciPy's DOP853."""
import sys
import timeit
from math import exp

from scipy.integrate import solve_ivp


def thiele(t, v, sick, dead, recover):
    sickness = sick * (4e-4 + 3.4674e-6 * exp(0.138155 * (40 + t)))
    death = dead * (5e-4 + 7.5858e-5 * exp(0.087498 * (40 + t)))
    return [0.04 * v[0] + 5500 - sickness * (v[1] - v[0]) - death * (500000 - v[0]),
            0.04 * v[1] - 100000 - recover * sickness * (v[0] - v[1]) - death * (500000 - v[1])]


def solve():
    tolerance = float(sys.argv[1])
    return solve_ivp(thiele, (20, 0), [0, 0], "DOP853", args=(1, 1, 0.1), rtol=tolerance, atol=1e4 * tolerance, first_step=2).y[0, -1]


print("scipy", min(timeit.repeat(solve, number=50, repeat=7)) / 50, float(solve()))
