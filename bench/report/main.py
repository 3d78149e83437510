"""Measures the figures of docs/performance.md, and prints them."""

import argparse
import os
import pathlib

import neon
import pages
import softfloat
import speed
import targets


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("part", choices=["speed", "neon", "softfloat"],
                        help="this CPU, llvm-mca's estimates for NEON, or a Cortex-M0 under QEMU")
    parser.add_argument("--update-docs", action="store_true", help="also write them into the page")
    options = parser.parse_args()

    results = None
    if options.part == "speed":
        results = speed.measure(pathlib.Path(os.environ["EOSQR_BENCH"]))
        sections = speed.sections(results)
    else:
        sections = neon.sections() if options.part == "neon" else softfloat.sections()

    print("\n".join(sections.values()))
    if results:
        print(targets.verdicts(results))
    if options.update_docs:
        pages.update(pages.DOCS / "performance.md", "scripts/bench", sections)
        if results:
            headline = {"headline": speed.headline(results)}
            pages.update(pages.DOCS.parent / "README.md", "scripts/bench", headline)
            pages.replace(pages.DOCS / "images/throughput.svg", speed.plot(results))


if __name__ == "__main__":
    main()
