"""Runs eosqr-bench, and holds the rates and errors that it found."""

import collections
import decimal
import json
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from typing import NamedTuple

TYPES = ["f32", "f64", "u16", "u32", "u64", "cabs", "hypot", "cabs_u8", "cabs_i8"]
FUNCTIONS = ["eosqr_exact", "eosqr"]
BACKENDS = ["scalar", "sse4.1", "avx2", "avx512", "neon"]
IN_L1 = 0  # stands for the length that fits L1, which depends on the type
L1_LENGTHS = ["2047", "2048", "4095", "4096"]
IN_MEMORY = 1 << 27

# A busy machine only ever slows a repetition, so many short ones give each case a quiet moment.
# One pass over an array beyond the caches is long enough already.
SECONDS = 0.001
REPETITIONS = 81
LONG_REPETITIONS = 11
LONG_ARRAY = 1 << 21


class Case(NamedTuple):
    type: str
    backend: str
    contender: str
    spread: str = "uniform"
    n: int = IN_L1

    @staticmethod
    def named(name: str) -> "Case":
        kind, backend, contender, spread, n = name.split("/")[:5]
        return Case(kind, backend, contender, spread, IN_L1 if n in L1_LENGTHS else int(n))


class Bench:
    """The program, and a second build of the library for it to compare."""

    def __init__(self, folder: pathlib.Path) -> None:
        self.folder = folder
        self.program = folder / "bench/eosqr-bench"
        self.environment = {"EOSQR_OTHER_BUILD": str(folder / "one-line.so"), **os.environ}
        self.names = {Case.named(name): name for name in self.call(list_tests="true").split()}
        self.backends = [b for b in BACKENDS if any(case.backend == b for case in self.names)]

    def call(self, **flags: object) -> str:
        options = [f"--benchmark_{name}={value}" for name, value in flags.items()]
        run = subprocess.run([self.program, *options], env=self.environment, text=True,
                             capture_output=True)
        if run.returncode:
            sys.exit(f"scripts/bench: {self.program} failed:\n{run.stderr}")
        return run.stdout

    def time(self, cases: list[Case], repetitions: int) -> list[tuple[Case, float, float]]:
        """In random order. Returns the case, rate and largest error of each repetition."""
        print(f"Timing {len(cases)} cases, {repetitions} times each...", file=sys.stderr)
        with tempfile.NamedTemporaryFile("r") as report:
            self.call(filter=pattern_for(self.names[case] for case in cases), min_time=SECONDS,
                      repetitions=repetitions, enable_random_interleaving="true", out=report.name)
            runs = json.load(report)["benchmarks"]
        return [(Case.named(run["run_name"]), run["items_per_second"], run.get("largest_error", -1))
                for run in runs if run["run_type"] == "iteration"]


def pattern_for(names: Iterable[str]) -> str:
    return f"^({'|'.join(names)})$"


class Results:
    """Rates are those of the fastest repetition, in billions of roots a second."""

    def __init__(self, bench: Bench, wanted: Iterable[Case]) -> None:
        cases = [case for case in set(wanted) if case in bench.names]
        timings = []
        for is_long, repetitions in [(False, REPETITIONS), (True, LONG_REPETITIONS)]:
            if group := [case for case in cases if (case.n >= LONG_ARRAY) == is_long]:
                timings += bench.time(group, repetitions)

        self.backends = bench.backends
        self.repetitions: dict[Case, list[float]] = collections.defaultdict(list)
        self.errors: dict[tuple[str, str], float] = {}
        for case, rate, error in timings:
            self.repetitions[case].append(rate / 1e9)
            key = case.type, case.contender
            self.errors[key] = max(self.errors.get(key, -1), error)
        self.rates = {case: max(rates) for case, rates in self.repetitions.items()}

    def ratio(self, case: Case, rival: str) -> float | None:
        """None unless both ran."""
        rates = [self.rates[each] for each in rivals_of(case, rival) if each in self.rates]
        return self.rates[case] / max(rates) if rates and case in self.rates else None

    def lag(self, case: Case) -> float:
        """How far the median repetition is behind the fastest."""
        return 1 - statistics.median(self.repetitions[case]) / self.rates[case]

    def drift(self, case: Case) -> float:
        """How far apart the rates from the two halves of the run would be."""
        rates = self.repetitions[case]
        return 1 - min(max(rates[:len(rates) // 2]), max(rates[len(rates) // 2:])) / max(rates)

    def cell(self, case: Case, rival: str = "") -> str:
        if case not in self.rates:
            return ""
        rate = f"{self.rates[case]:.{2 if self.rates[case] < 10 else 1}f}"
        ratio = self.ratio(case, rival)
        return f"{rate} ({ratio:.2f}×)" if ratio else rate

    def error(self, kind: str, contender: str) -> str:
        error = self.errors[kind, contender]
        if error == 0:
            return "exact"
        return f"{percent(error)}%" if kind.startswith("f") else f"{error:,.0f}"


def percent(share: float) -> str:
    """To three figures, and never with an exponent."""
    return f"{decimal.Decimal(f'{100 * share:.3g}'):f}"


def hardware_root(kind: str, contender: str) -> str:
    """An exact 32-bit root needs the instruction for doubles."""
    return "sqrt_f64" if (kind, contender) == ("u32", "eosqr_exact") else "sqrt"


def rivals_of(case: Case, rival: str) -> list[Case]:
    """The cases of which the fastest stands for a rival."""
    if rival in ["copy", "table", "libm", "volk"]:
        backends = BACKENDS  # the memory's speed is the best copy's; the others have one form
    elif case.n % 32:
        backends = BACKENDS[:BACKENDS.index(case.backend) + 1]  # narrower vectors may waste less
    else:
        backends = [case.backend]
    return [case._replace(contender=rival, backend=backend) for backend in backends]
