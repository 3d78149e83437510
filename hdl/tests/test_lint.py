"""Verilator's every warning, on every Verilog file, as Verilog-2005."""

import unittest

from support import HDL, RTL, HdlTest


class Lint(HdlTest):
    def lint(self, path, *options):
        with self.subTest(file=path.name, options=options):
            self.call(
                "verilator", "--lint-only", "-Wall", "--default-language", "1364-2005",
                "-y", path.parent, "-y", RTL, "-y", HDL / "rivals", *options, path,
            )

    def test_cores(self):
        for path in sorted(RTL.glob("*.v")):
            for width in 4, 6, 10, 16, 18, 32, 64:
                self.lint(path, f"-GWIDTH={width}")

    def test_rivals(self):
        for path in sorted(HDL.glob("rivals/*.v")):
            self.lint(path)

    def test_benches(self):
        for path in sorted([*HDL.glob("sim/*_tb.v"), *HDL.glob("tests/*.v")]):
            self.lint(path, "--timing", "--timescale", "1ns/1ps")


unittest.main()
