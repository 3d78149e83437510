"""Turns a run's results into the tables of docs/performance.md, and into a report to post."""

import pathlib
import statistics
import subprocess
import textwrap

import machine
import pages
from results import FUNCTIONS, IN_L1, IN_MEMORY, REPETITIONS, TYPES, Case, Results, hardware_root

RIVALS = ["sqrt", "sqrt_f64", "libm", "sleef", "volk", "newton", "rsqrt", "alpha_max", "table",
          "eras"]
HARDWARE_ROOT_AGAIN = ["libm", "sleef", "volk"]
PLOTTED = ["copy", "eosqr", "rsqrt", "sqrt"]

ODD_FLOATS = {
    "half of them zero": "zeros",
    "one in 16 negative": "negatives",
    "one in 16 subnormal": "subnormals",
}
SHAPES = {
    "u16, 7 elements": Case("u16", "", "eosqr", n=7),
    "u16, 64": Case("u16", "", "eosqr", n=64),
    "u16, 65": Case("u16", "", "eosqr", n=65),
    "u32, 32": Case("u32", "", "eosqr", n=32),
    "f32 exact, 32": Case("f32", "", "eosqr_exact", n=32),
    "u16, 4,095, misaligned": Case("u16", "", "eosqr", "misaligned"),
    "u16, 4,096 of random bit length": Case("u16", "", "eosqr", "bit_lengths"),
    "u16, 131,072, in L2": Case("u16", "", "eosqr", n=1 << 17),
    "f32 exact, 65,536, in L2": Case("f32", "", "eosqr_exact", n=1 << 16),
    "u16, 128 M, in memory": Case("u16", "", "eosqr", n=IN_MEMORY),
    "u16, 128 M, on two threads": Case("u16", "", "eosqr_2_threads", n=IN_MEMORY),
    "u16, 128 M, `copy`": Case("u16", "", "copy", n=IN_MEMORY),
}
SIGNALS = {"full-scale noise": "uniform", "mostly weak": "bit_lengths"}
GAPS = ["0.1", "1", "3"]  # percent


def is_shown(case: Case, best_backend: str) -> bool:
    kind, backend, contender, spread, n = case
    if (kind, backend, spread) == ("u16", best_backend, "uniform") and contender in PLOTTED:
        return True
    if (spread, n) == ("uniform", IN_L1):
        return contender != "copy"
    if kind == "f32" and n == IN_L1 and spread in ODD_FLOATS.values():
        return contender in [*FUNCTIONS, "sqrt"]
    if kind == "cabs_u8" and n == IN_L1 and spread in SIGNALS.values():
        return contender in [*FUNCTIONS, "table"]
    return any((kind, spread, n) == (shape.type, shape.spread, shape.n)
               and contender in [shape.contender, "sqrt"] for shape in SHAPES.values())


def label(kind: str, contender: str) -> str:
    return f"{kind} {contender}".replace("eosqr_exact", "exact").replace("eosqr", "approximate")


def across(results: Results, case: Case, rival: str = "") -> list[str]:
    return [results.cell(case._replace(backend=backend), rival) for backend in results.backends]


def paragraph(text: str) -> str:
    return textwrap.fill(text, 100) + "\n"


def functions(results: Results) -> str:
    rows = []
    for kind in TYPES:
        for contender in FUNCTIONS:
            cases = [Case(kind, backend, contender) for backend in results.backends]
            rows.append([label(kind, contender),
                         *across(results, cases[0], hardware_root(kind, contender)),
                         results.error(kind, contender), f"{max(map(results.drift, cases)):.0%}"])
    return pages.table(["", *results.backends, "Largest error", "Spread"], rows)


def method(results: Results) -> str:
    lag = statistics.median(map(results.lag, results.rates))
    return paragraph(
        "Billions of roots a second in L1 cache, and the ratio to the hardware square root of the "
        f"same instruction set. Each rate is the fastest of {REPETITIONS} short repetitions, run "
        f"in random order. The median repetition was typically {lag:.0%} slower. The spread is the "
        "row's largest gap between the rates from the first and the second half of the run.")


def rivals(results: Results) -> str:
    rows = [[f"{kind} {rival}", *across(results, Case(kind, "", rival)), results.error(kind, rival)]
            for kind in TYPES for rival in RIVALS if (kind, rival) in results.errors]
    return pages.table(["", *results.backends, "Largest error"], rows)


def winners(results: Results, case: Case) -> str:
    """The rivals that beat a function by 5%. Only an exact one can beat an exact function."""
    ratios = {rival: results.ratio(case, rival) or 1 for rival in RIVALS
              if rival not in HARDWARE_ROOT_AGAIN
              and (case.contender == "eosqr" or results.errors.get((case.type, rival)) == 0)}
    return ", ".join(f"{rival} {1 / ratio:.1f}×" for rival, ratio in ratios.items() if ratio < 0.95)


def losses(results: Results) -> str:
    rows = [[label(kind, contender),
             *(winners(results, Case(kind, backend, contender)) for backend in results.backends)]
            for kind in TYPES for contender in FUNCTIONS]
    header = ["Faster than", *results.backends]
    return pages.table(header, [row for row in rows if any(row[1:])], text_columns=len(header))


def odd_floats(results: Results) -> str:
    rows = [
        [f"{label('f32', contender)}, {name}",
         *across(results, Case("f32", "", contender, spread), "sqrt" * (contender != "sqrt"))]
        for name, spread in ODD_FLOATS.items() for contender in [*FUNCTIONS, "sqrt"]
    ]
    return pages.table(["", *results.backends], rows)


def bytes_against_table(results: Results) -> str:
    rows = [[f"{label('cabs_u8', contender)}, {name}",
             *across(results, Case("cabs_u8", "", contender, spread), "table")]
            for name, spread in SIGNALS.items() for contender in FUNCTIONS]
    return pages.table(["Against the table", *results.backends], rows)


def ripple(build: pathlib.Path) -> str:
    lines = subprocess.check_output([build / "bench/eosqr-ripple", *GAPS], text=True).splitlines()
    rows = [[name, *(f"{float(figure):.2f}%" for figure in figures)]
            for name, *figures in map(str.split, lines)]
    header = ["", "Largest error", "Ripple", *(f"Reversed, {gap}% apart" for gap in GAPS)]
    return pages.table(header, rows)


def own_loops(results: Results) -> str:
    builds = {
        "`-O2`": ("scalar", "eosqr_inline", "sqrt"),
        "`-O2 -mavx2`": ("avx2", "eosqr_O2", "sqrt_O2"),
        "`-O3 -mavx2`, vectorised": ("avx2", "eosqr_O3", "sqrt_O3"),
        "`-O3`, vectorised": ("neon", "eosqr_O3", "sqrt_O3"),
    }
    kinds = TYPES[:5]
    rows = [[flags, *(results.cell(Case(kind, backend, ours), rival) for kind in kinds)]
            for flags, (backend, ours, rival) in builds.items() if backend in results.backends]
    for name, who in {"Latency, ns": "eosqr_latency", "libm's latency, ns": "sqrt_latency"}.items():
        rows.append([name, *(f"{1 / results.rates[Case(k, 'scalar', who)]:.1f}" for k in kinds)])
    return pages.table(["", *kinds], rows)


def shapes(results: Results) -> str:
    rows = [[name, *across(results, case, "sqrt" * (case.contender in FUNCTIONS))]
            for name, case in SHAPES.items()]
    return pages.table(["", *results.backends], rows)


def one_line_build(results: Results) -> str:
    ratios = [results.ratio(case, case.contender.replace("other", "eosqr")) or 0
              for case in results.rates if case.contender.startswith("other")]
    return paragraph(f"Over every array function and back end, it runs at {min(ratios):.2f} to "
                     f"{max(ratios):.2f} of the speed of meson's build, with a median of "
                     f"{statistics.median(ratios):.2f}.")


def overview(results: Results, build: pathlib.Path) -> str:
    return "\n".join([machine.description(build), method(results), functions(results)])


def report(results: Results, build: pathlib.Path) -> str:
    return (f"### eosqr on {machine.cpu()}\n\n{overview(results, build)}\n"
            f"The rivals, where `sqrt` is the hardware root:\n\n{rivals(results)}")


def sections(results: Results, build: pathlib.Path) -> dict[str, str]:
    return {
        "results": overview(results, build),
        "losses": losses(results),
        "rivals": rivals(results),
        "odd floats": odd_floats(results),
        "bytes": bytes_against_table(results),
        "ripple": ripple(build),
        "own loops": own_loops(results),
        "shapes": shapes(results),
        "one line": one_line_build(results),
    }
