import pathlib
import re
import unittest

from harness import ToolTest

MAN_PAGE = pathlib.Path(__file__).resolve().parents[2] / "tools/eosqr.1"


class Main(ToolTest):
    def test_version(self):
        self.assertRegex(self.eosqr("--version").stdout, r"^eosqr \d+\.\d+\.\d+\n$")

    def test_every_command_and_option_is_in_the_help_and_the_man_page(self):
        manual = MAN_PAGE.read_text().replace("\\-", "-")
        names = re.findall(r"^  (\w+) ", self.eosqr("--help").stdout, re.MULTILINE)
        self.assertIn("backends", names)
        for name in names:
            usage = self.eosqr(name, "--help").stdout
            self.assertIn(f"Usage: eosqr {name}", usage)
            self.assertIn(f".SS eosqr {name}", manual)
            for option in re.findall(r"^  (--?[\w-]+)", usage, re.MULTILINE):
                self.assertIn(f" {option}", manual)

    def test_bad_calls(self):
        self.refused(saying="Usage")
        self.refused("cube", saying="unknown command 'cube'")
        self.refused("backends", "--fast", saying="unknown option '--fast'")
        self.refused("backends", "extra", saying="'extra'")

    def test_the_best_backend_is_in_use(self):
        lines = self.eosqr("backends", env={"EOSQR_BACKEND": ""}).stdout.splitlines()
        self.assertTrue(lines[0].startswith("scalar"))
        self.assertEqual([line for line in lines if "(in use)" in line], lines[-1:])

    def test_the_variable_chooses_a_backend(self):
        listing = self.eosqr("backends", env={"EOSQR_BACKEND": "scalar"}).stdout
        self.assertTrue(listing.startswith("scalar (in use)\n"))
        self.refused("backends", env={"EOSQR_BACKEND": "mmx"}, saying="EOSQR_BACKEND is 'mmx'")


if __name__ == "__main__":
    unittest.main()
