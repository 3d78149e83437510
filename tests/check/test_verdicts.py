"""What eosqr check counts, reports and blames."""

import math
import unittest

from captures import RADICANDS, plain, rows_of, vivado
from checking import CheckTest
from reference import eosqr


class Counts(CheckTest):
    def test_the_text_of_a_pass(self):
        text = vivado(rows_of(latency=2))
        self.assertEqual(
            self.eosqr("check", "-", "--latency", 2, stdin=text).stdout,
            "Capture: vivado-ila, 16 bits, latency 2, against eosqr\n"
            "Input:   soc_i/core/radicand[15:0]\n"
            "Output:  soc_i/core/root[7:0]\n"
            "Rows:    14 checked, 0 wrong, 2 skipped (0 unknown, 0 not valid, 2 pipeline fill)\n"
            "Leading-one positions never exercised: 1, 3, 5, 7, 10\n\n"
            "PASS: 14 checked, all match\n",
        )

    def test_the_text_of_a_failure(self):
        rows = rows_of()
        rows[6] = (32760, 181)
        self.assertIn(
            "ila.csv: line 9 (sample 6): input 32760 (0x7ff8), expected 184, actual 181\n\n"
            "FAIL: 1 of 16 differs\n",
            self.eosqr("check", self.write("ila.csv", vivado(rows)), status=1).stdout,
        )

    def test_only_the_first_mismatches_are_listed(self):
        text = plain(rows_of(rooter=lambda m: eosqr(m) + 1))
        report = self.fails(text, wrong=16)
        self.assertEqual([row["line"] for row in report["mismatches"]], list(range(2, 12)))
        self.assertIn("and 6 more", self.eosqr("check", "capture", status=1).stdout)

    def test_unexercised_positions(self):
        text = "64,x\n0,0\n1,1\n9,3\n"
        self.passes(text, "--width", 8, unexercised_positions=[1, 2, 4, 5, 6, 7])
        self.passes(text, unexercised_positions=[1, 2], width=None)
        self.assertIn("1, 2, and any from 4 up", self.eosqr("check", "capture").stdout)

    def test_valid(self):
        text = "in,out,ok\n16,4,1\n9,7,0\n9,x,0\n9,7,x\nx,7,1\n4,2,TRUE\n"
        self.passes(text, "--valid", "ok", checked=2, skipped_not_valid=2, skipped_unknown=2)
        self.rejects(text + "4,2,2\n", "--valid", "ok", saying="line 8: the valid signal is '2'")
        self.rejects("16,4,0\n", "--valid", 3, saying="no samples were checked.*1 not valid")

    def test_valid_goes_with_the_output(self):
        self.passes("16,0,0\n81,4,1\n0,0,0\n", "--valid", 3, "--latency", 1, checked=1)

    def test_a_valid_unknown_output_is_wrong(self):
        (mismatch,) = self.fails("16,4,1\n9,z,1\n", "--valid", 3)["mismatches"]
        self.assert_has(mismatch, line=2, input=9, expected=3, actual=None)
        (mismatch,) = self.fails("16,x,1\n9,4,1\n", "--valid", 3, "--latency", 1)["mismatches"]
        self.assert_has(mismatch, line=1, input=None, expected=None, actual=None)

    def test_a_root_that_turns_unknown_is_wrong(self):
        text = "4,x\n16,4\n9,x\nx,x\n4,2\n"
        (mismatch,) = self.fails(text, checked=3, skipped_unknown=2)["mismatches"]
        self.assert_has(mismatch, line=3, input=9, expected=3, actual=None)
        self.passes(text, "--skip-unknown", checked=2, skipped_unknown=3)

    def test_only_a_low_valid_or_a_new_run_excuses_it(self):
        self.passes("16,4,1\n9,x,0\n", "--valid", 3, checked=1)
        self.fails("16,4,1\n9,x,x\n", "--valid", 3, wrong=1)
        self.fails("16,4,1\n9,x,1\n", "--valid", 3, "--skip-unknown", wrong=1)
        self.passes(2 * plain([(9, None), (16, 4)]), checked=2, skipped_unknown=2)

    def test_fraction_bits(self):
        text = plain(rows_of(rooter=lambda m: eosqr(m << 8)))
        self.passes(text, "--fraction-bits", 4, checked=16, fraction_bits=4)
        self.fails(text, "--fraction-bits", 3)
        report = self.fails(text, "--fraction-bits", 4, "--exact")
        self.assertEqual(report["causes"][0]["rooter"], "eosqr")
        self.rejects(text, "--fraction-bits", 25, saying="line 2: .*does not fit in 14 bits")
        self.rejects(text, "--fraction-bits", 4, "--width", 57, saying="into one of 65")
        self.rejects(text, "--fraction-bits", 8, "--rooter", "olsr", saying="olsr takes up to 16")

    def test_high_bits_of_a_wide_root_bus_count(self):
        self.fails(vivado([(16, 0x104)], widths=(16, 16)), wrong=1)

    def test_latencies(self):
        self.passes(plain(rows_of(range(3000), latency=1000)), "--latency", 1000, checked=2000)
        self.rejects("16,4\n", "--latency", 1, saying="no samples were checked.*1 pipeline fill")

    def test_other_rooters(self):
        exact = plain(rows_of([*RADICANDS, 2**64 - 1], math.isqrt))
        self.passes(exact, "--exact", rooter="exact")
        self.passes(exact, "--rooter", "eras", rooter="eras")
        for name in "axsr3-10 axsr3-12 lesq-ec mahsqr-4 mahsqr-6 olsr tsosqr".split():
            text = self.eosqr("vectors", "--rooter", name).stdout
            self.passes(text, "--rooter", name, checked=65536, rooter=name)
            self.fails(text)
        self.rejects(exact, "--rooter", "olsr", saying="line 18: .*16 bits")
        self.rejects(exact, "--rooter", "olsr", "--width", 32, saying="16-bit design")

    def test_bad_calls(self):
        self.refused("check", saying="one capture or a pair")
        self.refused("check", "a", "--latency", 65536, saying="--latency takes")
        self.refused("check", "a", "--width", 65, saying="--width takes")
        self.refused("check", "a", "--input-radix", "16", saying="hex, dec, bin, oct")
        self.refused("check", "a", "--rooter", "all", saying="eosqr, eras, axsr3-10")
        self.refused("check", "a", "--rooter", "eras", "--exact", saying="give one of them")


class Causes(CheckTest):
    def blames(self, text, *options, causes, unexplained=0):
        report = self.fails(text, *options, unexplained=unexplained)
        printed = self.eosqr("check", "capture", *options, status=1).stdout
        for cause in report["causes"]:
            self.assertIn(f"Likely cause: {cause.pop('message')}\n", printed)
        self.assertEqual(report["causes"], causes)

    def test_another_latency(self):
        for real, given in ((1, 0), (0, 3), (64, 2)):
            text = vivado(rows_of([7919 * i % 65536 for i in range(200)], latency=real))
            self.blames(text, "--latency", given, causes=[{"kind": "latency", "latency": real}])

    def test_another_rooter(self):
        text = plain(rows_of(rooter=math.isqrt))
        self.blames(text, causes=[{"kind": "rooter", "rooter": "exact"}])
        self.blames(plain(rows_of()), "--exact", causes=[{"kind": "rooter", "rooter": "eosqr"}])

    def test_every_stuck_bit(self):
        for bit in range(8):
            for value in (0, 1):
                rows = rows_of(rooter=lambda m: eosqr(m) & ~(1 << bit) | value << bit)
                self.blames(plain(rows), causes=[{"kind": "stuck_bit", "bit": bit, "value": value}])

    def test_causes_combine(self):
        rows = rows_of(RADICANDS * 4, lambda m: math.isqrt(m) | 16, latency=3)
        causes = [
            {"kind": "latency", "latency": 3},
            {"kind": "rooter", "rooter": "exact"},
            {"kind": "stuck_bit", "bit": 4, "value": 1},
        ]
        self.blames(plain(rows), causes=causes)

    def test_a_glitch_does_not_hide_the_latency(self):
        rows = rows_of(latency=1)
        rows[7] = (rows[7][0], 3)
        self.blames(plain(rows), causes=[{"kind": "latency", "latency": 1}], unexplained=1)

    def test_a_constant_output(self):
        self.blames(plain(rows_of(rooter=lambda m: 0)), causes=[{"kind": "constant", "value": 0}])

    def test_swapped_columns(self):
        self.blames(plain([row[::-1] for row in rows_of()]), causes=[{"kind": "swapped"}])

    def test_another_radix(self):
        for radix in (2, 8, 16):
            text = plain(rows_of([0x10, 0x24, 0x400, 0x1000]), radixes=(radix, radix))
            self.blames(text, causes=[{"kind": "radix", "radix": radix}])

    def test_an_unknown_output(self):
        self.blames("16,4\n9,x\n4,z\n", causes=[{"kind": "unknown"}])

    def test_no_cause_is_invented(self):
        rows = rows_of()
        rows[2] = (1000, eosqr(1000) ^ 4)
        self.blames(plain(rows), causes=[], unexplained=1)
        inverted_bit = rows_of(rooter=lambda m: eosqr(m) ^ 1)
        self.blames(plain(inverted_bit), causes=[], unexplained=16)


if __name__ == "__main__":
    unittest.main()
