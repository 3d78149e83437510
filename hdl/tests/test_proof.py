"""Proves with Yosys's SAT solver that every form of EOSQR gives the same root for every input."""

import unittest

import flows
from support import RTL, HdlTest

MITER = """
module miter (input clock, input [{width}-1:0] radicand, output same);
    wire [{width}/2-1:0] root, expected;
    reg [3*{width}-1:0] past;
    wire [4*{width}-1:0] history = {{past, radicand}};
    always @(posedge clock) past <= history;
    {candidate}
    {standard} #({width}) standard (history[{delay}*{width}+:{width}], expected);
    assign same = root == expected;
endmodule
"""


class ProofTest(HdlTest):
    def prove(self, candidate, standard, sources, width, delay=0):
        """Whether the candidate's root is the standard's, delay clocks later, from any state."""
        fields = {"candidate": candidate, "standard": standard, "width": width, "delay": delay}
        (self.folder / "miter.v").write_text(MITER.format(**fields))
        script = [
            "hierarchy -check -top miter",
            "proc",
            "flatten",
            "opt -keepdc -nosdff -nodffe",
            f"sat -seq {delay + 1} -prove-skip {delay} -prove same 1",
        ]
        files = "miter.v", *sources
        log = self.call("yosys", "-f", "verilog -defer", "-p", "; ".join(script), *files)
        self.assertRegex(log, "SAT proof finished")
        return "no model found: SUCCESS" in log

    def verilog_is_right(self, width, source=RTL / "eosqr.v"):
        candidate = f"eosqr #({width}) candidate (radicand, root);"
        return self.prove(candidate, "eosqr_reference", [source, RTL / "eosqr_reference.v"], width)

    def pipeline_is_right(self, width, registers, source=RTL / "eosqr_pipeline.v"):
        candidate = f"eosqr_pipeline #({width}, {registers}) candidate (clock, 1, radicand, root);"
        return self.prove(candidate, "eosqr", [source, RTL / "eosqr.v"], width, registers)

    def vhdl_is_right(self, width, source=RTL / "eosqr.vhd"):
        verilog = flows.vhdl_as_verilog(flows.Design(str(source), {"WIDTH": width}))
        (self.folder / "vhdl.v").write_text(verilog.replace("module eosqr", "module vhdl"))
        candidate = "vhdl candidate (radicand, root);"
        return self.prove(candidate, "eosqr", ["vhdl.v", RTL / "eosqr.v"], width)


class Verilog(ProofTest):
    def test_equal(self):
        for width in 16, 32, 64:
            self.assertTrue(self.verilog_is_right(width), width)

    def test_pipeline(self):
        for width, registers in (16, 2), (32, 1), (32, 3), (64, 2):
            self.assertTrue(self.pipeline_is_right(width, registers), (width, registers))

    def test_one_wrong_input_in_four_billion_is_found(self):
        source = self.broken("eosqr.v", "{12'b0, radicand}", "radicand == 123456789 ? 0 : radicand")
        self.assertFalse(self.verilog_is_right(32, source))
        source = self.broken("eosqr_pipeline.v", "= radicand;", "= radicand * (radicand != 12345);")
        self.assertFalse(self.pipeline_is_right(32, 1, source))


class Vhdl(ProofTest):
    def test_equal(self):
        for width in 16, 32, 64:
            self.assertTrue(self.vhdl_is_right(width), width)

    def test_one_wrong_input_in_four_billion_is_found(self):
        fault = "if m = 123456789 then m := m / 2; end if; odd := '0';"
        self.assertFalse(self.vhdl_is_right(32, self.broken("eosqr.vhd", "odd := '0';", fault)))


class EveryWidth(ProofTest):
    def test_equal(self):
        for width in range(4, 65, 2):
            with self.subTest(width=width):
                self.assertTrue(self.verilog_is_right(width))
                self.assertTrue(self.vhdl_is_right(width))
                for registers in 1, 2, 3:
                    self.assertTrue(self.pipeline_is_right(width, registers), registers)


unittest.main(defaultTest=["Verilog", "Vhdl"])
