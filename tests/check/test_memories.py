"""Reading $readmemh, COE and MIF files."""

import json
import unittest

from checking import CheckTest
from saving import saved_forms

ROOTS = "04\n03\nfe\n"
COE = "; radicands\nmemory_initialization_radix = 10;\nmemory_initialization_vector = 16, 9\n65535;"
MIF = """% radicands,
by address %
DEPTH = 4; WIDTH = 16;
ADDRESS_RADIX = BIN; DATA_RADIX = DEC; -- signed
CONTENT
BEGIN
00 : 16 9;
10 : -1;
END;
"""


class Memories(CheckTest):
    def pair(self, radicands, roots, *options, status=0):
        names = self.write("in", radicands), self.write("out", roots)
        return json.loads(self.eosqr("check", *names, "--json", *options, status=status).stdout)

    def rejects_pair(self, radicands, roots, *options, saying):
        names = self.write("in", radicands), self.write("out", roots)
        self.refused("check", *names, *options, saying=saying)

    def test_every_format_however_it_was_saved(self):
        mem = "// 0x00000000\n@0 0010 /* a\nb */ 00_09\nFFFF // last\n"
        for kind, text in {"mem": mem, "coe": COE, "mif": MIF}.items():
            for name, content in saved_forms(text, is_table=False):
                with self.subTest(name, kind=kind):
                    self.assert_has(self.pair(content, ROOTS), checked=3, format=kind)

    def test_a_mismatch_points_into_the_roots(self):
        report = self.pair("10\n9\n", "// roots\n4\n2\n", status=1)
        self.assertEqual(report["file"], "out")
        self.assert_has(report["mismatches"][0], line=3, sample=1, input=9, expected=3, actual=2)

    def test_an_unwritten_root_is_wrong(self):
        self.assert_has(self.pair("10\n9\n", "4\nxx\n", status=1), checked=2, wrong=1)
        self.assert_has(self.pair("10\n9\n", "4\nxx\n", "--skip-unknown"), skipped_unknown=1)

    def test_readmemb(self):
        options = ("--input-radix", "bin", "--output-radix", "bin")
        self.assert_has(self.pair("10000\n", "100\n", *options), checked=1)
        (cause,) = self.pair("11001\n1001\n", "101\n11\n", status=1)["causes"]
        self.assert_has(cause, kind="radix", radix=2)

    def test_the_roots_may_run_on_by_the_latency(self):
        self.assert_has(self.pair("10 9", "xx xx 4 3", "--latency", 2), checked=2)
        self.assert_has(self.pair("10 9", "xx xx 4 3 3", "--latency", 2), checked=2, left_over=1)

    def test_roots_with_no_radicand_are_left_over(self):
        self.assert_has(self.pair("@1 10 @3 9", "0 4 0 3 0"), checked=2, left_over=3)
        self.assertIn("3 words left over", self.eosqr("check", "in", "out").stdout)

    def test_addresses_in_any_order_up_to_the_limit(self):
        self.assert_has(self.pair("@fffff 10 @0 7 @0 9", "3 @fffff 4"), checked=2)
        self.assert_has(self.pair("@fffff 10 9 @ffffff 4", "@fffff 4 3 @ffffff 2"), checked=3)
        self.rejects_pair("@100000 10\n@0 9", "3", saying="in: line 2: .*limit .* 1048576 words")

    def test_a_later_word_replaces_an_earlier(self):
        report = self.pair("10 9", "4 3\n@0 5\n", status=1)
        self.assert_has(report["mismatches"][0], line=2, sample=0, actual=5)

    def test_a_list_repeats_through_its_range(self):
        text = "WIDTH=8; CONTENT BEGIN [FFFFD..100001] : 10 9; END;"
        self.assert_has(self.pair(text, "@ffffd 4 3 4 3 4"), checked=5)
        self.rejects_pair(text.replace("100001", "FFFFD"), "4", saying="found '9' in place of ;")

    def test_a_coe_on_one_line(self):
        text = "memory_initialization_radix=10; memory_initialization_vector=16,9,65535"
        self.assert_has(self.pair(text, ROOTS), checked=3)

    def test_mif_ranges(self):
        text = "WIDTH=8;\nCONTENT BEGIN\n[0..2] : 10;\nEND;\n"
        self.assert_has(self.pair(text, "4 4 4"), checked=3, width=8)
        self.rejects_pair(text.replace("2]", "FFFFFFFFF]"), "4", saying="line 3: a range may not")

    def test_files_that_disagree(self):
        self.rejects_pair("10\n9\n", "4\n", saying="in: line 2: .*out ends after 1 word")
        self.rejects_pair("10\n9\n", "4\n@5 3\n", saying="out: line 2: .*0x5, .* 0x1")

    def test_malformed_files(self):
        for text, cause in {
            "10\n9g\n": "line 2: the input '9g'",
            "10\n/* 9\n": "line 2: this comment is never closed",
            "@z 10\n": "line 1: found '@z'",
            "1" * 256: "line 1: a word longer",
            COE.replace("65535;", "65535,"): "line 4: the file ends where",
            COE.replace("= 10", "= 7"): "line 2: found '7' in place of a radix",
            MIF.replace("END;", ""): "line 9: the file ends where",
            MIF.replace("10 :", "100 :"): "line 8: the address '100' is beyond DEPTH",
            MIF.replace("-1", "65536"): "line 8: .* does not fit in 16 bits",
        }.items():
            self.rejects_pair(text, ROOTS, saying="in: " + cause)

    def test_bad_calls(self):
        self.rejects(ROOTS, saying="line 1: .*checked in pairs")
        self.rejects(COE.replace(", ", ",\n"), saying="line 3: .*checked in pairs")
        self.rejects_pair("// none\n", "// none\n", saying="no samples")
        self.rejects_pair("10", "4", "--valid", 1, saying="no columns")
        self.refused("check", "in", "in", saying="named for both")
        self.refused("check", "in", "absent", saying="absent: No such file")

    def test_a_memory_with_fewer_words_than_it_declares(self):
        for kind, words in (("mem", 96), ("coe", 92)):
            lines = self.eosqr("vectors", "--width", 8, "--format", kind).stdout.splitlines()
            self.rejects("\n".join(lines[:50]).rstrip(","),
                         saying=f"line 50: .* {words} of the 512 words")


if __name__ == "__main__":
    unittest.main()
