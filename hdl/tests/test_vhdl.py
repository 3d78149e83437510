"""The VHDL entity and its bench under GHDL, in both standards."""

import unittest

from support import HDL, RTL, HdlTest

ROWS = "// a comment\n0000 0000\n7ff8 00b8\nffff 00fe\n"


class Vhdl(HdlTest):
    def analyse(self, standard="93", source=RTL / "eosqr.vhd"):
        self.standard = f"--std={standard}"
        warnings = "-Wunused", "-Whide", "-Wbinding", "-Werror"
        self.call("ghdl", "-a", self.standard, *warnings, source, HDL / "sim" / "eosqr_tb.vhd")

    def simulate(self, width, *generics, status=0):
        command = "ghdl", "--elab-run", self.standard, "eosqr_tb", f"-gWIDTH={width}", *generics
        return self.call(*command, status=status)

    def write_vectors(self, width, *options):
        count = ["--count", 300] if width > 16 else []
        self.eosqr(
            "vectors", "--width", width, "--format", "mem", "--out", "vectors.mem", *count, *options
        )

    def test_every_16_bit_input(self):
        self.analyse()
        self.write_vectors(16)
        self.assertRegex(self.simulate(16), r"\A.*PASS: 65536 vectors\n\Z")

    def test_both_standards_narrow_and_wide(self):
        for standard in "93", "08":
            self.analyse(standard)
            for width in 4, 10, 18, 32, 64:
                with self.subTest(standard=standard, width=width):
                    self.write_vectors(width)
                    self.assertRegex(self.simulate(width), r"\A.*PASS: \d+ vectors\n\Z")

    def test_fraction_bits(self):
        self.analyse()
        self.write_vectors(8, "--fraction-bits", 4)
        self.assertIn("PASS: 256 vectors", self.simulate(8, "-gFRACTION_BITS=4"))

    def test_a_wrong_width_stops_elaboration(self):
        self.analyse()
        for width in 2, 15, 66:
            self.assertIn("WIDTH must be even and from 4 to 64", self.simulate(width, status=1))

    def test_a_wrong_or_unknown_root_fails(self):
        self.write_vectors(8)
        for root in "0011", "XXXX":
            last = "root <= std_logic_vector(difference(N downto 1));"
            fault = f'{last} if m = 16 then root <= "{root}"; end if;'
            self.analyse(source=self.broken("eosqr.vhd", last, fault))
            output = self.simulate(8, status=1)
            self.assertIn(f"vectors.mem:19: radicand 00010000 gives {root}, expected 0100", output)
            self.assertIn("FAIL: 1 of 256 vectors differ", output)

    def test_files(self):
        self.analyse()
        self.assertIn("vectors.mem: cannot open the file", self.simulate(16, status=1))
        for content, status, message in [
            ("\ufeff" + ROWS.upper().replace("\n", " \r\n\r\n").rstrip(), 0, "PASS: 3 vectors"),
            ("0010\t4 // 16", 0, "WARNING: the radicands use only 5 of the 16 bits"),
            ("// nothing\n", 1, ":1: no vectors"),
            (ROWS + "1ffff 00fe", 1, ":5: the value does not fit in 16 bits"),
            (ROWS + "ffff 01fe", 1, ":5: the value does not fit in 8 bits"),
            (ROWS + "0004", 1, ":5: expected a radicand and a root"),
            (ROWS + "4 2 2", 1, ":5: expected only a radicand and a root"),
            ("00x4 0002", 1, ":1: expected a radicand and a root"),
            ("// 4 words of 16 bits\n4 2", 1, ":2: the file has fewer words than it declares"),
        ]:
            with self.subTest(content=content):
                (self.folder / "vectors.mem").write_bytes(content.encode())
                self.assertIn(message, self.simulate(16, status=status))


unittest.main()
