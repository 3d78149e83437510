"""Runs eosqr-bench, and holds the rates and errors that it found."""

import collections
import json
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from typing import NamedTuple

BACKENDS = ["scalar", "sse4.1", "avx2", "avx512", "neon"]
IN_L1 = 0  # stands for the length that fits L1, which depends on the type
L1_LENGTHS = ["2047", "2048", "4095", "4096"]
IN_MEMORY = 1 << 27

# A busy machine only ever slows a repetition, so many short ones give each case a quiet moment.
# One pass over an array beyond the caches is long enough already.
SECONDS = 0.001
REPETITIONS = 61
LONG_REPETITIONS = 9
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

    def spread(self, case: Case, rank: float) -> float:
        """How far the repetition at a rank, from 0 for the fastest to 1, is behind the fastest."""
        rates = sorted(self.repetitions[case], reverse=True)
        return 1 - rates[round(rank * (len(rates) - 1))] / rates[0]

    def typical_spread(self, rank: float) -> float:
        return statistics.median(self.spread(case, rank) for case in self.rates)


def rivals_of(case: Case, rival: str) -> list[Case]:
    """The memory's speed is that of the best copy, and a table has no vector form."""
    backends = BACKENDS if rival in ["copy", "table"] else [case.backend]
    return [case._replace(contender=rival, backend=backend) for backend in backends]
