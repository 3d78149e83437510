"""Measures the figures of README.md and docs/performance.md, and prints them."""

import argparse
import os
import pathlib

import estimates
import floors
import pages
import softfloat
from results import Bench, Results

SCRIPT = "scripts/bench"
PERFORMANCE = pages.DOCS / "performance.md"


def built_bench() -> Bench:
    return Bench(pathlib.Path(os.environ["EOSQR_SPEED_BUILD"]))


def check_floors(options: argparse.Namespace) -> None:
    bench = built_bench()
    chosen = floors.matching(options.pattern, list(bench.names))
    print(floors.verdicts(chosen, Results(bench, floors.cases_for(chosen))))


def estimate(options: argparse.Namespace) -> None:
    cpus = [cpu for cpu in estimates.CPUS if options.backend in [None, cpu.backend]]
    sections = estimates.sections(cpus)
    print(estimates.details(cpus), *sections.values(), sep="\n")
    if options.update_docs:
        pages.update(PERFORMANCE, SCRIPT, estimates.sections(estimates.CPUS))


def count_softfloat(options: argparse.Namespace) -> None:
    sections = softfloat.sections()
    print(*sections.values(), sep="\n")
    if options.update_docs:
        pages.update(PERFORMANCE, SCRIPT, sections)


def main() -> None:
    parser = argparse.ArgumentParser(prog=SCRIPT, description=__doc__)
    parts = parser.add_subparsers(required=True, metavar="PART")
    updating = argparse.ArgumentParser(add_help=False)
    updating.add_argument("--update-docs", action="store_true", help="also write the pages")

    part = parts.add_parser("floors", help="time only the ratios that the kernels aim for")
    part.add_argument("pattern", nargs="?", default="", help="a regex, such as 'f32.*avx2'")
    part.set_defaults(run=check_floors)

    part = parts.add_parser("estimates", parents=[updating], help="llvm-mca's, for other CPUs")
    part.add_argument("backend", nargs="?", choices=list(estimates.RIVAL_FLAGS))
    part.set_defaults(run=estimate)

    part = parts.add_parser("neon", parents=[updating], help="the same as 'estimates neon'")
    part.set_defaults(run=estimate, backend="neon")

    part = parts.add_parser("softfloat", parents=[updating], help="a Cortex-M0 under QEMU")
    part.set_defaults(run=count_softfloat)

    options = parser.parse_args()
    options.run(options)


if __name__ == "__main__":
    main()
