"""Proves with Yosys's SAT solver that eosqr equals eosqr_reference on every input."""

import unittest

from support import RTL, HdlTest


class ProofTest(HdlTest):
    def prove(self, width, source=RTL / "eosqr.v", status=0):
        script = [
            f"chparam -set WIDTH {width} eosqr eosqr_reference",
            "proc",
            "miter -equiv -flatten eosqr_reference eosqr miter",
            "hierarchy -top miter",
            "opt -keepdc",
            "sat -verify -prove trigger 0 -show-inputs miter",
        ]
        sources = source, RTL / "eosqr_reference.v"
        return self.call("yosys", "-f", "verilog", "-p", "; ".join(script), *sources, status=status)

    def assert_equal_at(self, widths):
        for width in widths:
            with self.subTest(width=width):
                self.assertIn("no model found: SUCCESS", self.prove(width))


class Quick(ProofTest):
    def test_equal(self):
        self.assert_equal_at([16, 32, 64])

    def test_one_wrong_input_in_four_billion_is_found(self):
        source = self.broken("eosqr.v", "{12'b0, radicand}", "radicand == 123456789 ? 0 : radicand")
        self.assertIn("proof did fail", self.prove(32, source, status=1))


class EveryWidth(ProofTest):
    def test_equal(self):
        self.assert_equal_at(range(4, 65, 2))


unittest.main(defaultTest="Quick")
