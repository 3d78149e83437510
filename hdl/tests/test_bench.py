"""The self-checking bench under Icarus, on what `eosqr vectors` writes and on bad files."""

import unittest

from support import HdlTest

ROWS = "// a comment\n0000 0000\n7ff8 00b8\nffff 00fe\n"


class Vectors(HdlTest):
    def write_vectors(self, width, *options):
        """Returns how many there are."""
        count = ["--count", 300] if width > 16 else []
        self.eosqr(
            "vectors", "--width", width, "--format", "mem", "--out", "v.mem", *count, *options
        )
        lines = (self.folder / "v.mem").read_text().splitlines()
        return sum(not line.startswith("//") for line in lines)

    def test_every_16_bit_input(self):
        self.write_vectors(16)
        self.build_bench("eosqr_tb")
        self.assertEqual(self.run_bench("+mem=v.mem"), "PASS: 65536 vectors\n")

    def test_every_module_narrow_and_wide(self):
        for module, options in ("eosqr", []), ("eosqr_reference", []), ("eras", ["--exact"]):
            for width in 4, 10, 32, 64:
                with self.subTest(module=module, width=width):
                    count = self.write_vectors(width, *options)
                    self.build_bench("eosqr_tb", f"-DDUT={module}", width=width)
                    self.assertEqual(self.run_bench("+mem=v.mem"), f"PASS: {count} vectors\n")

    def test_split_files_and_csv(self):
        self.write_vectors(8, "--stimulus", "in.mem", "--expected", "out.mem")
        self.eosqr("vectors", "--width", 8, "--format", "csv", "--out", "v.csv")
        self.build_bench("eosqr_tb", width=8)
        for files in ["+stimulus=in.mem", "+expected=out.mem"], ["+csv=v.csv"]:
            self.assertEqual(self.run_bench(*files), "PASS: 256 vectors\n")

    def test_fraction_bits(self):
        self.write_vectors(8, "--fraction-bits", 4)
        self.build_bench("eosqr_tb", "-Peosqr_tb.FRACTION_BITS=4", width=8)
        self.assertEqual(self.run_bench("+mem=v.mem"), "PASS: 256 vectors\n")

    def test_narrower_vectors_get_a_warning(self):
        self.write_vectors(8)
        self.eosqr("vectors", "--width", 8, "--format", "csv", "--out", "v.csv")
        self.build_bench("eosqr_tb", width=32)
        for file in "+mem=v.mem", "+csv=v.csv":
            self.assertRegex(self.run_bench(file), r"WARNING: .* only 8 of the 32 bits.*\nPASS")

    def test_a_wrong_or_unknown_root_fails(self):
        self.write_vectors(8)
        for root, shown in ("4'd3", "3"), ("4'bx", "x"), ("4'bz", "z"):
            (self.folder / "faulty.v").write_text(
                "module faulty (input [7:0] radicand, output [3:0] root); wire [3:0] right;"
                "eosqr #(8) inner (radicand, right);"
                f"assign root = radicand == 16 ? {root} : right; endmodule"
            )
            self.build_bench("eosqr_tb", "-DDUT=faulty", "-DNETLIST", "faulty.v", width=8)
            self.assertEqual(
                self.run_bench("+mem=v.mem", status=1),
                f"v.mem:19: radicand 16 gives {shown}, expected 4\nFAIL: 1 of 256 vectors differ\n",
            )


class Files(HdlTest):
    def setUp(self):
        super().setUp()
        self.build_bench("eosqr_tb")

    def read(self, kind, content, status):
        (self.folder / "v").write_bytes(content.encode() if isinstance(content, str) else content)
        return self.run_bench(f"+{kind}=v", status=status)

    def test_as_people_save_them(self):
        for kind, content in [
            ("mem", ROWS.rstrip()),
            ("mem", ROWS.upper().replace(" ", "\t")),
            ("mem", ROWS.replace("\n", " \r\n\r\n")),
            ("mem", ROWS.replace("\n", "\r")),
            ("mem", ROWS.encode("utf-8-sig")),
            ("mem", ("\ufeff" + ROWS).encode("utf-16-le")),
            ("mem", ("\ufeff" + ROWS).encode("utf-16-be")),
            ("csv", '"Radicand"; "Root"\r\n"0";"0"\r\n;\r\n32760; 184\r\n65535;254'),
            ("csv", "radicand,root,\n0,0,\n32760,184,\n65535,254,\n"),
        ]:
            with self.subTest(content=content):
                self.assertEqual(self.read(kind, content, 0), "PASS: 3 vectors\n")

    def test_bad_files(self):
        for kind, content, message in [
            ("mem", "", "v: no vectors"),
            ("mem", "// nothing\n", "v:1: no vectors"),
            ("csv", "radicand,root\n", "v:1: no vectors"),
            ("csv", "4,2\n", "v:1: expected the header radicand,root"),
            ("csv", "radicand,root\nff,f\n", "v:2: expected a decimal number"),
            ("mem", ROWS + "1FFFF 00fe", "v:5: the value does not fit in 16 bits"),
            ("mem", ROWS + "ffff 01fe", "v:5: the value does not fit in 8 bits"),
            ("mem", f"1{'0' * 40} 0", "v:1: the value does not fit in 16 bits"),
            ("mem", ROWS + "0004", "v:5: expected a radicand and a root"),
            ("mem", "// 4 words of 16 bits\n4 2", "v:2: the file has fewer words than it declares"),
            ("mem", "00x4 0002", "v:1: expected a hexadecimal number"),
        ]:
            with self.subTest(content=content):
                self.assertEqual(self.read(kind, content, 1), f"FAIL: {message}\n")

    def test_missing_and_uneven_files(self):
        (self.folder / "one").write_text("0\n")
        (self.folder / "two").write_text("0\n1\n")
        for plusargs, message in [
            ([], "give +mem=FILE"),
            (["+mem=absent"], "absent: cannot open the file"),
            (["+stimulus=two", "+expected=one"], "one:1: fewer roots than radicands"),
            (["+stimulus=one", "+expected=two"], "one:1: fewer radicands than roots"),
        ]:
            self.assertIn(f"FAIL: {message}", self.run_bench(*plusargs, status=1))


unittest.main()
