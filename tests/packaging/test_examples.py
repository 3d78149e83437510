"""Runs the examples in the folder named by $EXAMPLES."""

import os
import subprocess
import unittest


def output_of(name):
    return subprocess.check_output([os.path.join(os.environ["EXAMPLES"], name)], text=True)


class Examples(unittest.TestCase):
    def test_dropin_takes_approximate_roots(self):
        self.assertEqual(output_of("dropin"), "the path is 13.4375 long\n")

    def test_iq_magnitude(self):
        rows = [line.split() for line in output_of("iq_magnitude").splitlines()]
        self.assertIn(["256", "256", "368", "362"], rows)
        self.assertIn(["-32768", "-32768", "47104", "46340"], rows)

    def test_choose_backend(self):
        self.assertRegex(output_of("choose_backend"), r"^scalar +65536 of 65536 ")


if __name__ == "__main__":
    unittest.main()
