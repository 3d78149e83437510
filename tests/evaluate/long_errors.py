import math
import unittest

from support import RULES, EvaluationTest


class WideErrors(EvaluationTest):
    def test_every_32_bit_input(self):
        rows = self.reports("errors", "--width", 32, "--rooter", "all", "--plot", "wide.svg")
        self.assertEqual(list(rows), ["eosqr", "eras"])
        self.assertEqual(rows["eras"]["ed_max"], 0)
        self.assertIn(b"32-bit input", self.read("wide.svg"))

        row, rule = rows["eosqr"], RULES["eosqr"]
        worst = row["ed_max_input"]
        self.assertEqual((row["ed_max"], rule(worst) - math.isqrt(worst)), (764, 764))
        sample = [(abs(rule(m) - math.isqrt(m)), math.isqrt(m)) for m in range(2000, 2**32, 4001)]
        for key, total in {
            "med": sum(error for error, _ in sample),
            "nmed": sum(error / 65535 for error, _ in sample),
            "mred": sum(error / root for error, root in sample),
            "mse": sum(error * error for error, _ in sample),
        }.items():
            self.assertAlmostEqual(row[key] / (total / len(sample)), 1, places=4, msg=key)


if __name__ == "__main__":
    unittest.main()
