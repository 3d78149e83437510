"""Runs the examples in the folder named by $EXAMPLES."""

import os
import subprocess
import tempfile
import unittest


def output_of(name, *arguments):
    program = os.path.join(os.environ["EXAMPLES"], name)
    return subprocess.check_output([program, *arguments], text=True, stderr=subprocess.PIPE)


class Examples(unittest.TestCase):
    def test_dropin_takes_approximate_roots(self):
        self.assertEqual(output_of("dropin"), "the path is 13.4375 long\n")

    def test_iq_magnitude(self):
        rows = [line.split() for line in output_of("iq_magnitude").splitlines()]
        self.assertIn(["256", "256", "368", "362"], rows)
        self.assertIn(["-32768", "-32768", "47104", "46340"], rows)

    def test_iq_magnitude_of_a_recording_cut_short(self):
        silence, pulse = bytes([127, 128]), bytes([0, 255])
        with tempfile.NamedTemporaryFile() as file:
            file.write(silence * 16384 + pulse + silence * 3 + pulse[:1])
            file.flush()
            rows = [line.split() for line in output_of("iq_magnitude", file.name).splitlines()]
        self.assertEqual([row[0] for row in rows], ["sample", "0", "16384"])
        quiet, loud = 0.5 * 2 ** 0.5, 127.5 * 2 ** 0.5
        for row, levels in zip(rows[1:], [(quiet, quiet), ((loud + 3 * quiet) / 4, loud)]):
            for shown, level in zip(row[1:], levels):
                self.assertAlmostEqual(float(shown) / level, 1, delta=0.025)

    def test_iq_magnitude_names_a_file_that_it_cannot_read(self):
        for path in ["missing.cu8", os.curdir]:
            with self.assertRaises(subprocess.CalledProcessError) as failure:
                output_of("iq_magnitude", path)
            self.assertTrue(failure.exception.stderr.startswith(path + ": "))

    def test_choose_backend(self):
        self.assertRegex(output_of("choose_backend"), r"^scalar +65536 of 65536 ")


if __name__ == "__main__":
    unittest.main()
