"""The made-up files in exports/, each in the shape that some tool really writes."""

import json
import pathlib
import unittest

from checking import CheckTest

EXPORTS = pathlib.Path(__file__).resolve().parent / "exports"
HEX = " --input-radix hex --output-radix hex"

# A call → what its report has, beyond 8 rows checked and none wrong.
CALLS = {
    "label-eq.log": {"format": "labelled", "other_lines": 0},
    "cocotb.log": {"other_lines": 2},
    "ghdl-report.log": {},
    "label-monitor.log --input energy --output mag": {},
    "label-hex.log --input in --output out" + HEX: {},
    "label-sqrt-call.log": {},
    "closing-message.log": {"other_lines": 1},
    "questa-gui.log": {"other_lines": 6},
    "time-unit.log": {},
    "x-roots.log": {"wrong": 7},
    "modelsim-list.lst --input radicand --output root" + HEX: {"format": "modelsim-list"},
    "icarus.vcd": {"format": "vcd"},
    "ila-axis-stalls.csv --stream --input s_axis_tdata --output m_axis_tdata": {},
    "ila-packed-probe.csv --input probe0[23:8] --output probe0[7:0]": {},
    "ila-padding.csv --input s_axis_tdata[11:0] --output m_axis_tdata": {"checked": 5, "width": 12},
    "ila-notes-row.csv" + HEX: {},
    "ila-gap-column.csv --input energy --output mag": {},
    "litescope.csv --input-radix bin --output-radix bin": {},
    "mif-descending.mif roots-descending.mif": {},
    "mif-fill-then-override.mif roots.mif": {},
    "mif-range-list.mif roots.mif": {},
    "mif-oneline.mif roots.mif": {},
    "mem-out-of-order.mem roots.mem": {},
    "coe-no-semicolon.coe roots.mem": {},
    "radicands.mif roots-deep.mif": {"left_over": 8},
    "radicands.mem roots-x.mem": {"left_over": 8},
    "xilinx-bin.mif roots-bin.mif": {},
    "xilinx-bin.mif roots.mem": {},
}


class Exports(CheckTest):
    def setUp(self):
        super().setUp()
        for path in EXPORTS.iterdir():
            self.write(path.name, path.read_bytes())

    def test_each_gets_its_verdict(self):
        for call, expected in CALLS.items():
            with self.subTest(call):
                status = int("wrong" in expected)
                result = self.eosqr("check", "--json", *call.split(), status=status)
                self.assert_has(json.loads(result.stdout), **{"checked": 8, "wrong": 0, **expected})

    def test_a_memory_is_binary_only_where_hexadecimal_is_unlikely(self):
        self.write("in.mem", self.read("xilinx-bin.mif"))
        self.eosqr("check", "in.mem", self.write("out.mem", self.read("roots-bin.mif")))
        self.write("in.mem", "0000\n0010\n0100\n1000\n0001\n0100\n")
        self.eosqr("check", "--exact", "in.mem", self.write("out.mem", "0\n4\n10\n40\n1\n10\n"))

    def test_formats_that_are_not_read_are_named(self):
        self.refused("check", "intel-hex.hex", "roots.hex", saying="intel-hex.hex: .*Intel HEX")
        for name, head, saying in (
            ("dump.vcd", b"\0" * 7 + b"\x01\x49", "FST.*fst2vcd"),
            ("dump", b"\xfe\0\0\0", "FST.*fst2vcd"),
            ("vsim.WLF", b"\xd0\x0c", "WLF.*wlf2vcd"),
            ("tb.wdb", b"\x01", "WDB.*open_vcd"),
            ("dump", b"GHDLwave\n", "GHW.*--vcd"),
            ("dump", b"\x1f\x8b", "gzip.*zcat"),
        ):
            self.refused("check", self.write(name, head + bytes(64)), saying=saying)
        self.refused("check", "-", stdin=b"\xfe\0\0\0", saying="standard input: .*FST")
        self.eosqr("check", self.write("text.fst", self.read("icarus.vcd")))


if __name__ == "__main__":
    unittest.main()
