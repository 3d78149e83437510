"""The pictures, as SVG from gnuplot."""

import math
import subprocess
from typing import NamedTuple

from results import IN_L1, Case, Results, percent, rivals_of

OURS, THEIRS = "#0072b2", "#666666"
TITLES = {
    "eosqr": "eosqr, approximate",
    "eosqr_exact": "eosqr, exact",
    "sqrt": "CPU's instruction",
    "libm": "sqrtf loop",
    "sleef": "SLEEF",
    "volk": "VOLK",
    "newton": "rsqrt + Newton",
    "rsqrt": "x·rsqrt(x)",
    "alpha_max": "alpha-max-beta-min",
    "table": "64 KiB table",
    "copy": "only moving the bytes",
}
# Each type's title, and the label and marks of its axis.
PANELS: dict[str, tuple[str, str, list[float]]] = {
    "f32": ("float", "largest error", [1e-6, 1e-4, 1e-2]),
    "u16": ("uint16_t", "largest error, in roots up to 255", [1, 2, 4]),
    "cabs": ("16-bit I/Q magnitude", "largest error, in magnitudes up to 46,340",
             [1, 10, 100, 1000]),
}


def gnuplot(width: int, height: int, script: list[str]) -> str:
    start = [f"set terminal svg size {width},{height} font 'sans-serif,13' background 'white' "
             "noenhanced", "set border 3; set tics nomirror"]
    return subprocess.check_output("gnuplot", input="\n".join(start + script), encoding="utf-8")


def throughput(results: Results) -> str:
    backend = results.backends[-1]
    colours = {"copy": "#999999", "eosqr": OURS, "rsqrt": "#e69f00", "sqrt": "#009e73"}
    script = [
        f"set title '16-bit roots on {backend}, one core'",
        "set xlabel 'elements'; set ylabel 'billions of roots a second'",
        "set logscale x 2; set logscale y; set grid; set key top right",
        "set autoscale fix; set offsets 0, 0, graph 0.05, graph 0.05",
        "set xtics ('64' 64, '512' 512, '4 K' 2**12, '32 K' 2**15, '256 K' 2**18,"
        " '2 M' 2**21, '16 M' 2**24, '128 M' 2**27)",
        "set ytics (0.5, 1, 2, 5, 10, 20, 50, 100, 200)",
        "plot " + ", ".join(f"'-' with linespoints pt 7 ps 0.5 lw 2 lc '{colour}' "
                            f'title "{TITLES[name]}"' for name, colour in colours.items()),
    ]
    for contender in colours:
        points = sorted((4096 if case.n == IN_L1 else case.n, rate)
                        for case, rate in results.rates.items()
                        if case[:4] == ("u16", backend, contender, "uniform") and case.n % 64 == 0)
        script += [f"{n} {rate}" for n, rate in points] + ["e"]
    return gnuplot(720, 440, script)


class Point(NamedTuple):
    """x and y run from 0 to 1 across the panel."""
    contender: str
    x: float
    y: float

    def label_span(self) -> tuple[float, float]:
        width = 0.026 * len(TITLES[self.contender]) + 0.04
        return (self.x - width, self.x) if self.x > 0.6 else (self.x, self.x + width)


def label_heights(points: list[Point]) -> dict[Point, float]:
    """Each label is beside its point, or raised until it clears those below."""
    line = 0.058
    heights: dict[Point, float] = {}
    for point in sorted(points, key=lambda each: each.y):
        left, right = point.label_span()
        below = [height for other, height in heights.items()
                 if other.label_span()[0] < right and left < other.label_span()[1]]
        heights[point] = max(point.y, max(below, default=-line / 2) + line)
    return heights


def panel(results: Results, kind: str) -> list[str]:
    """Errors are on a logarithmic scale, with a place for none at its left."""
    best = Case(kind, results.backends[-1], "")
    rates = {name: max(results.rates.get(case, 0) for case in rivals_of(best, name))
             for name in TITLES if name != "copy"}
    errors = {name: results.errors[kind, name] for name, rate in rates.items() if rate}
    low, high = min(filter(None, errors.values())), max(errors.values())
    top = 1.12 * max(rates.values())

    def x_of(error: float) -> float:
        return 0.3 + 0.63 * math.log(error / low) / math.log(high / low) if error else 0.06

    title, axis, marks = PANELS[kind]
    tics = [f"'{f'{percent(mark)}%%' if kind == 'f32' else mark}' {x_of(mark)}" for mark in marks]
    script = ["unset label; unset arrow", f"set title '{title}' font ',15'",
              f"set xlabel '{axis}'; set xtics ('exact' {x_of(0)}, {', '.join(tics)})"]
    points = [Point(name, x_of(error), rates[name] / top) for name, error in errors.items()]
    for point, height in label_heights(points).items():
        is_ours = point.contender.startswith("eosqr")
        colour = OURS if is_ours else THEIRS
        side, gap = ("right", -0.04) if point.x > 0.6 else ("left", 0.04)
        dot, text = f"graph {point.x},{point.y}", f"graph {point.x + gap},{height}"
        script += [f"set label '' at {dot} point pt 7 ps {1 if is_ours else 0.6} lc '{colour}'",
                   f"set arrow from {dot} to {text} nohead lc '{colour}' lw 0.5",
                   f"set label \"{TITLES[point.contender]}\" at {text} {side} tc '{colour}'"]
    return [*script, f"plot [0:1] [0:{top}] -1 notitle", "unset ylabel"]


def against_error(results: Results, cpu: str) -> str:
    script = [f"set multiplot layout 1,{len(PANELS)} title "
              f"\"Arrays in L1 cache, on one {cpu} core, with {results.backends[-1]}\"",
              "set ylabel 'billions of roots a second'"]
    return gnuplot(1020, 420, script + [line for kind in PANELS for line in panel(results, kind)])
