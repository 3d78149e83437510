"""Every tool takes the smallest and largest WIDTH, and stops at a wrong one, saying why."""

import unittest

from support import RTL, HdlTest


def commands(module, width):
    source = RTL / f"{module}.v"
    yield "iverilog", "-g2005", "-t", "null", f"-P{module}.WIDTH={width}", "-y", RTL, source
    yield "verilator", "--lint-only", "-Wno-lint", f"-GWIDTH={width}", "-y", RTL, source
    script = f"hierarchy -check -top {module} -chparam WIDTH {width}"
    yield "yosys", "-q", "-f", "verilog -defer", "-p", script, *RTL.glob("*.v")


class Widths(HdlTest):
    def elaborate(self, widths, status):
        for module in "eosqr", "eosqr_reference", "eras", "eosqr_axis":
            for width in widths:
                for command in commands(module, width):
                    with self.subTest(command=command):
                        output = self.call(*command, status=status)
                        if status != 0 and width != 0:  # at 0 another error may come first
                            self.assertIn("WIDTH_must_be_even_and_from_4_to_64", output)

    def test_right(self):
        self.elaborate([4, 64], status=0)

    def test_wrong(self):
        self.elaborate([0, 2, 15, 66], status=None)


unittest.main()
