"""Runs the benchmarks, and turns their JSON into tables, a plot and a verdict on each target."""

import json
import pathlib
import subprocess
import tempfile
from typing import NamedTuple

import pages

TYPES = ["u16", "u32", "u64", "f32", "f64", "cabs", "hypot"]
MEMORY = 1 << 27
CASES = "^u16/.*/(eosqr|eosqr_2_threads|sqrt|rsqrt|copy)/|/(2047|2048|4095|4096)/"
REPETITIONS = 15


class Case(NamedTuple):
    type: str
    backend: str
    contender: str
    spread: str = "uniform"
    n: int = 0  # 0 stands for the size that fits L1


class Results:
    """The fastest repetition of each case, in billions of roots a second."""

    def __init__(self, report: str) -> None:
        self.rates: dict[Case, float] = {}
        self.errors: dict[tuple[str, str], float] = {}
        for run in json.loads(report)["benchmarks"]:
            if run["run_type"] != "iteration":
                continue
            kind, backend, contender, spread, n = run["run_name"].split("/")[:5]
            fits_l1 = n in ["2047", "2048", "4095", "4096"]
            case = Case(kind, backend, contender, spread, 0 if fits_l1 else int(n))
            self.rates[case] = max(self.rates.get(case, 0), run["items_per_second"] / 1e9)
            error = run.get("largest_error", -1)
            self.errors[kind, contender] = max(self.errors.get((kind, contender), -1), error)
        found = {case.backend for case in self.rates}
        self.backends = [b for b in ["scalar", "sse4.1", "avx2", "avx512", "neon"] if b in found]

    def ratio(self, case: Case, rival: str) -> float:
        # The memory's speed is that of the best copy, which need not be the widest.
        backends = self.backends if rival == "copy" else [case.backend]
        rivals = [case._replace(contender=rival, backend=backend) for backend in backends]
        return self.rates[case] / max(self.rates[each] for each in rivals)

    def cell(self, case: Case, rival: str = "") -> str:
        if case not in self.rates:
            return ""
        rate = f"{self.rates[case]:.{2 if self.rates[case] < 10 else 1}f}"
        return f"{rate} ({self.ratio(case, rival):.2f}×)" if rival else rate

    def error(self, kind: str, contender: str) -> str:
        error = self.errors[kind, contender]
        if kind.startswith("f"):
            return "rounding" if error < 1e-6 else f"{100 * error:.3g}%"
        return f"{error:,.0f}"


def measure(bench: pathlib.Path) -> Results:
    with tempfile.NamedTemporaryFile("r") as report:
        flags = {"filter": CASES, "min_time": 0.005, "repetitions": REPETITIONS,
                 "enable_random_interleaving": "true", "out": report.name}
        options = [f"--benchmark_{name}={value}" for name, value in flags.items()]
        subprocess.run([bench, *options], stdout=subprocess.DEVNULL, check=True)
        return Results(report.read())


def in_cache(results: Results, contenders: list[str]) -> str:
    rows = []
    for kind in TYPES:
        for contender in contenders:
            if (kind, contender) not in results.errors:
                continue
            rival = "sqrt" if contender.startswith("eosqr") else ""
            if (kind, contender) == ("u32", "eosqr_exact"):
                rival = "sqrt_f64"
            name = f"**{contender}**" if contender == "eosqr" else contender
            cells = [results.cell(Case(kind, b, contender), rival) for b in results.backends]
            rows.append([f"{kind} {name}", *cells, results.error(kind, contender)])
    return pages.table(["", *results.backends, "Largest error"], rows)


def headline(results: Results) -> str:
    labels = {
        ("u16", "eosqr"): "`uint16_t`, roots to 255",
        ("u32", "eosqr"): "`uint32_t`, roots to 65,535",
        ("f32", "eosqr"): "`float`",
        ("f64", "eosqr"): "`double`",
        ("cabs", "eosqr"): "I/Q magnitude",
        ("u16", "eosqr_exact"): "Exact `uint16_t`",
    }
    backends = results.backends[1:]
    rows = [
        [label, *(results.cell(Case(kind, b, contender), "sqrt") for b in backends),
         results.error(kind, contender)]
        for (kind, contender), label in labels.items()
    ]
    return pages.table(["Array of", *backends, "Largest error"], rows)


def one_value(results: Results) -> str:
    rows = []
    for kind in TYPES[:5]:
        latencies = [results.rates[Case(kind, "scalar", f"{c}_latency")] for c in ["eosqr", "sqrt"]]
        inline = results.cell(Case(kind, "scalar", "eosqr_inline"), "sqrt")
        rows.append([kind, inline, *(f"{1 / rate:.1f}" for rate in latencies)])
    return pages.table(["Type", "Throughput", "Latency, ns", "Hardware latency, ns"], rows)


def u16_shapes(results: Results) -> str:
    shapes = {
        "7 elements": ("eosqr", "uniform", 7, "sqrt"),
        "64": ("eosqr", "uniform", 64, "sqrt"),
        "65": ("eosqr", "uniform", 65, "sqrt"),
        "4,095, misaligned": ("eosqr", "misaligned", 0, ""),
        "4,096 of random bit length": ("eosqr", "bit_lengths", 0, "sqrt"),
        "4,096, half of them zero": ("eosqr", "zeros", 0, ""),
        "131,072, in L2": ("eosqr", "uniform", 1 << 17, "sqrt"),
        "128 M, in memory": ("eosqr", "uniform", MEMORY, "sqrt"),
        "128 M, on two threads": ("eosqr_2_threads", "uniform", MEMORY, ""),
        "128 M, `copy`": ("copy", "uniform", MEMORY, ""),
    }
    rows = [
        [label, *(results.cell(Case("u16", b, who, spread, n), rival) for b in results.backends)]
        for label, (who, spread, n, rival) in shapes.items()
    ]
    return pages.table(["", *results.backends], rows)


def unusual_floats(results: Results) -> str:
    spreads = {"Half of them zero": "zeros", "One in 16 negative": "negatives"}
    rows = [
        [label, *(results.cell(Case("f32", b, "eosqr", spread)) for b in results.backends)]
        for label, spread in spreads.items()
    ]
    return pages.table(["4,096 floats", *results.backends], rows)


def plot(results: Results) -> str:
    backend = results.backends[-1]
    lines = {
        "copy": ("only moving the bytes", "#999999"),
        "eosqr": ("eosqr", "#0072b2"),
        "rsqrt": ("x·rsqrt(x)", "#e69f00"),
        "sqrt": ("hardware sqrt", "#009e73"),
    }
    script = [
        "set terminal svg size 720,420 font 'sans-serif,13' background 'white' noenhanced",
        f"set title '16-bit roots on {backend}, one core'",
        "set xlabel 'elements'; set ylabel 'billions of roots a second'",
        "set logscale x 2; set logscale y; set grid; set border 3; set tics nomirror",
        "set xtics ('8' 8, '64' 64, '512' 512, '4 K' 2**12, '32 K' 2**15, '256 K' 2**18,"
        " '2 M' 2**21, '16 M' 2**24, '128 M' 2**27)",
        "set ytics (1, 2, 5, 10, 20, 50, 100, 200); set yrange [1:300]; set key bottom center",
        "plot " + ", ".join(f"'-' with linespoints pt 7 ps 0.5 lw 2 lc '{colour}' title '{title}'"
                            for title, colour in lines.values()),
    ]
    for contender in lines:
        points = sorted((case.n or 4096, rate) for case, rate in results.rates.items()
                        if case[:4] == ("u16", backend, contender, "uniform")
                        and case.n not in [63, 65])
        script += [f"{n} {rate}" for n, rate in points] + ["e"]
    return subprocess.check_output("gnuplot", input="\n".join(script), encoding="utf-8")


def sections(results: Results) -> dict[str, str]:
    return {
        "cache": in_cache(results, ["eosqr", "eosqr_exact", "sqrt", "sqrt_f64", "rsqrt"]),
        "rivals": in_cache(results, ["eras", "table", "sleef", "volk"]),
        "inline": one_value(results),
        "shapes": u16_shapes(results),
        "floats": unusual_floats(results),
    }
