"""Synthesises every design, prints the report, and updates docs/synthesis.csv and hardware.md."""

import argparse
import concurrent.futures
import dataclasses
import os
import pathlib
import sys
import tempfile
from typing import Optional

import flows
import pages
import toggles
from flows import Design


DESIGNS = [
    ("eosqr", Design("rtl/eosqr.v", {"WIDTH": 16})),
    ("eosqr_reference", Design("rtl/eosqr_reference.v", {"WIDTH": 16})),
    ("eras", Design("rtl/eras.v", {"WIDTH": 16})),
    ("axsr3-10", Design("rivals/axsr3.v", {"T": 10})),
    ("axsr3-12", Design("rivals/axsr3.v", {"T": 12})),
    ("lesq-ec", Design("rivals/lesq_ec.v")),
    ("mahsqr-4", Design("rivals/mahsqr.v", {"T": 4})),
    ("mahsqr-6", Design("rivals/mahsqr.v", {"T": 6})),
    ("olsr", Design("rivals/olsr.v")),
    ("tsosqr", Design("rivals/tsosqr.v")),
    ("eosqr", Design("rtl/eosqr.v", {"WIDTH": 32})),
    ("eosqr_reference", Design("rtl/eosqr_reference.v", {"WIDTH": 32})),
    ("eras", Design("rtl/eras.v", {"WIDTH": 32})),
    ("eosqr_axis", Design("rtl/eosqr_axis.v", {"WIDTH": 16})),
    ("eosqr_axis", Design("rtl/eosqr_axis.v", {"WIDTH": 32})),
]

# Goyal and Sahoo's table at 16 bits: LUTs, critical path in ns, dynamic power in mW.
PAPER = {
    "eosqr": ("32", "4.356", "4.24"),
    "eras": ("84", "9.286", "18.88"),
    "axsr3-10": ("61", "8.540", "12.54"),
    "axsr3-12": ("55", "7.704", "11.21"),
    "lesq-ec": ("24", "4.389", "3.12"),
    "mahsqr-4": ("62", "4.997", "4.48"),
    "mahsqr-6": ("34", "4.680", "4.24"),
    "olsr": ("22", "4.345", "3.24"),
    "tsosqr": ("17", "4.040", "3.12"),
}


@dataclasses.dataclass(frozen=True)
class Result:
    name: str
    design: Design
    area: flows.Area
    layout: flows.Layout
    toggles: Optional[float]  # None for a clocked design

    def sizes(self) -> list[object]:
        area = self.area
        return [self.design.width, area.luts, area.carry_cells, area.mux_cells]

    def figures(self) -> list[object]:
        layout = self.layout
        return [*self.sizes(), layout.cells, f"{layout.delay_ns:.2f}", f"{self.toggles:.2f}"]


def measure(name: str, design: Design) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        xilinx, ice40 = pathlib.Path(folder, "xilinx.json"), pathlib.Path(folder, "ice40.json")
        flows.synthesise(design, flows.XILINX_FLOW, xilinx)
        flows.synthesise(design, flows.ICE40_FLOW, ice40)
        area = flows.xilinx_area(design, xilinx)
        activity = None if area.flip_flops else toggles.per_input(flows.read_module(design, xilinx))
        result = Result(name, design, area, flows.ice40_layout(ice40), activity)
    print(f"Measured {name} at {design.width} bits", file=sys.stderr)
    return result


def rooter_table(rooters: list[Result]) -> str:
    header = ["Design", "Bits", "LUTs", "CARRY4", "MUXF", "iCE40 cells", "iCE40 ns", "Toggles"]
    rows = []
    for result in rooters:
        mark = " †" if result.design.source.startswith("rivals/") else ""
        paper = PAPER.get(result.name) if result.design.width == 16 else None
        rows.append([result.name + mark, *result.figures(), *(paper or ("", "", ""))])
    return pages.table(header + ["Paper LUTs", "Paper ns", "Paper mW"], rows)


def core_table(cores: list[Result]) -> str:
    header = ["Design", "Bits", "LUTs", "CARRY4", "MUXF", "Flip-flops", "iCE40 cells", "iCE40 MHz"]
    return pages.table(header, [
        [c.name, *c.sizes(), c.area.flip_flops, c.layout.cells, f"{1000 / c.layout.delay_ns:.0f}"]
        for c in cores
    ])


def report(rooters: list[Result], cores: list[Result]) -> str:
    delay = {(r.name, r.design.width): r.layout.delay_ns for r in rooters}
    ratio = {width: delay["eosqr", width] / delay["eras", width] for width in (16, 32)}
    yosys = flows.run("yosys", "-V").split()[1]
    nextpnr = flows.run("nextpnr-ice40", "--version").split()[-1].rstrip(")")
    return f"""
{rooter_table(rooters)}
† A reconstruction, not its authors' code. The Paper columns come from another tool and another
chip: Vivado 2019.2 on an Artix-7. Ours are from Yosys {yosys} and nextpnr-ice40 {nextpnr}.

On iCE40, `eosqr` has {ratio[16]:.2f} of the delay of `eras` at 16 bits and {ratio[32]:.2f} at 32.

{core_table(cores)}
"""


def csv(rooters: list[Result]) -> str:
    lines = ["design,width,luts,carry_cells,mux_cells,ice40_cells,delay_ns,toggles"]
    lines += [",".join(map(str, [result.name, *result.figures()])) for result in rooters]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/synth", description=__doc__)
    parser.add_argument("--print-only", action="store_true", help="leave docs/ as it is")
    options = parser.parse_args()

    try:
        with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
            results = list(pool.map(lambda entry: measure(*entry), DESIGNS))
        rooters = [result for result in results if result.toggles is not None]
        text = report(rooters, [result for result in results if result.toggles is None])
    except flows.ToolError as error:
        sys.exit(f"synth: {error}")
    print(text.strip())
    if not options.print_only:
        pages.update(pages.DOCS / "hardware.md", "scripts/synth", {"report": text})
        pages.replace(pages.DOCS / "synthesis.csv", csv(rooters))


if __name__ == "__main__":
    main()
