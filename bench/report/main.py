"""Measures the figures of README.md and docs/performance.md, and prints them."""

import argparse
import os
import pathlib

import chips
import estimates
import floors
import machine
import pages
import plots
import readme
import speed
from results import Bench, Results

SCRIPT = "scripts/bench"
PERFORMANCE = pages.DOCS / "performance.md"
README = pages.DOCS.parent / "README.md"


def built_bench() -> Bench:
    return Bench(pathlib.Path(os.environ["EOSQR_SPEED_BUILD"]))


def measure_speed(options: argparse.Namespace) -> None:
    bench = built_bench()
    every_floor = floors.matching("", list(bench.names))
    wanted = [case for case in bench.names if speed.is_shown(case, bench.backends[-1])]
    results = Results(bench, wanted + floors.cases_for(every_floor))
    print(floors.verdicts(every_floor, results))

    if options.update_docs:
        pages.update(PERFORMANCE, SCRIPT, speed.sections(results, bench.folder))
        pages.update(README, SCRIPT, readme.speed_sections(results, machine.cpu()))
        pages.update(README, SCRIPT, readme.recorded_sections())
        pages.replace(pages.DOCS / "images/throughput.svg", plots.throughput(results))
        pages.replace(pages.DOCS / "images/speed.svg", plots.against_error(results, machine.cpu()))

    report, path = speed.report(results, bench.folder), bench.folder / "report.md"
    pages.replace(path, report)
    print(f"The report below is also in {path}.\n\n{report}", end="")


def refresh_readme(_: argparse.Namespace) -> None:
    pages.update(README, SCRIPT, readme.recorded_sections())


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


def count_on_chips(options: argparse.Namespace) -> None:
    chips.report(options.update_docs)


def main() -> None:
    parser = argparse.ArgumentParser(prog=SCRIPT, description=__doc__)
    parts = parser.add_subparsers(required=True, metavar="PART")
    updating = argparse.ArgumentParser(add_help=False)
    updating.add_argument("--update-docs", action="store_true", help="also write the pages")

    part = parts.add_parser("speed", parents=[updating], help="time this CPU, and write a report")
    part.set_defaults(run=measure_speed)

    part = parts.add_parser("floors", help="time only the ratios that the kernels aim for")
    part.add_argument("pattern", nargs="?", default="", help="a regex, such as 'f32.*avx2'")
    part.set_defaults(run=check_floors)

    part = parts.add_parser("estimates", parents=[updating], help="llvm-mca's, for other CPUs")
    part.add_argument("backend", nargs="?", choices=list(estimates.RIVAL_FLAGS))
    part.set_defaults(run=estimate)

    part = parts.add_parser("neon", parents=[updating], help="the same as 'estimates neon'")
    part.set_defaults(run=estimate, backend="neon")

    part = parts.add_parser("chips", aliases=["softfloat"], parents=[updating],
                            help="microcontrollers, under simavr and QEMU")
    part.set_defaults(run=count_on_chips)

    part = parts.add_parser("readme", help="copy the chips' and the FPGA's figures into README.md")
    part.set_defaults(run=refresh_readme)

    options = parser.parse_args()
    options.run(options)


if __name__ == "__main__":
    main()
