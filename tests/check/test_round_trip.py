"""Whatever is written, by eosqr vectors or from a seed, must be read back value for value."""

import json
import random
import unittest

import captures
from checking import CheckTest
from saving import ENCODINGS, LINE_HABITS, TABLE_HABITS

CASES = 300


def random_radicand(rng, width):
    return rng.getrandbits(rng.randint(1, width))


def random_layout(rng, rows, widths):
    """The text, the options that it needs, and whether it is a table with commas."""
    layout = rng.choice(["vivado", "signaltap", "csv", "log", "labelled"])
    if layout == "vivado":
        radixes = rng.choices(list(captures.VIVADO_RADIXES), k=2)
        return captures.vivado(rows, radixes, widths), [], True
    if layout == "signaltap":
        radixes = rng.choices(list(captures.SIGNALTAP_RADIXES), k=2)
        return captures.signaltap(rows, radixes, widths), [], True

    radixes = rng.choices(list(captures.RADIX_OPTIONS), k=2)
    input_radix, output_radix = map(captures.RADIX_OPTIONS.get, radixes)
    options = ["--width", widths[0], "--input-radix", input_radix, "--output-radix", output_radix]
    if layout == "labelled":
        cells = (map(captures.digits, row, widths, radixes) for row in rows)
        text = captures.lines(*("t=5 radicand = {}, root: {}".format(*row) for row in cells))
        return text, options, False
    header = rng.choice(["radicand,root", "din,dout", ""])
    separator = "," if layout == "csv" else rng.choice([" ", "    ", "\t"])
    text = captures.plain(rows, header.replace(",", separator), separator, radixes, widths)
    return text, options, layout == "csv" and header


def random_saving(rng, text, is_table):
    habits = [rng.choice(list(TABLE_HABITS.values()))] if is_table else []
    for habit in habits + [habit for habit in LINE_HABITS.values() if rng.random() < 0.25]:
        text = habit(text)
    return rng.choice(list(ENCODINGS.values()))(text)


class RoundTrip(CheckTest):
    def random_case(self, rng):
        width, latency = rng.randint(4, 64), rng.choice([0, 0, 1, 2, 7])
        widths = width, (width + 1) // 2 + rng.choice([0, 0, 1, 8])
        radicands = [random_radicand(rng, width) for _ in range(rng.randint(10, 60))]
        rows = captures.rows_of(radicands, latency=latency, fill=rng.choice([0, None]))

        unknown, *others = rng.sample(range(latency, len(rows)), 3)
        rows[unknown] = (rows[unknown][0], None)
        mismatches = []
        for sample in sorted(others[: rng.randint(0, 2)]):
            radicand, root = rows[sample]
            rows[sample] = (radicand, root ^ 1 << rng.randrange(widths[1]))
            mismatches.append((sample, radicands[sample - latency], root, rows[sample][1]))

        text, options, is_table = random_layout(rng, rows, widths)
        content = random_saving(rng, text, is_table)
        options += ["--latency", latency, "--skip-unknown"]
        report = self.check(content, *options, status=int(bool(mismatches)))

        checked = [radicands[i - latency] for i in range(latency, len(rows)) if i != unknown]
        unexercised = set(range(width)) - {m.bit_length() - 1 for m in checked}
        self.assert_has(
            report,
            checked=len(checked),
            skipped_unknown=1,
            skipped_pipeline_fill=latency,
            unexercised_positions=sorted(unexercised),
        )
        keys = ("sample", "input", "expected", "actual")
        self.assertEqual([tuple(map(row.get, keys)) for row in report["mismatches"]], mismatches)

    def test_seeded_captures(self):
        for seed in range(CASES):
            with self.subTest(seed=seed):
                self.random_case(random.Random(seed))

    def test_check_accepts_what_vectors_writes(self):
        for width in (2, 7, 16, 17, 33, 64):
            total = 2**width if width <= 16 else 3 * width - 2 + 100
            for kind in ("csv", "mem", "coe", "mif"):
                call = ["vectors", "--width", width, "--format", kind, "--count", 100]
                self.passes(self.eosqr(*call).stdout, checked=total, unexercised_positions=[])
                if kind != "csv":
                    self.eosqr(*call, "--stimulus", "in", "--expected", "out")
                    report = json.loads(self.eosqr("check", "in", "out", "--json").stdout)
                    self.assert_has(report, checked=total, width=width, format=kind)

    def test_check_accepts_vectors_with_fraction_bits(self):
        for width, fraction_bits in ((2, 31), (8, 6), (40, 12)):
            options = "--fraction-bits", fraction_bits
            for kind in ("csv", "mem", "coe", "mif"):
                call = "vectors", "--width", width, "--format", kind, "--count", 100
                self.passes(self.eosqr(*call, *options).stdout, *options, unexercised_positions=[])


if __name__ == "__main__":
    unittest.main()
