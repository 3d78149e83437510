"""Installs the Arduino library from its ZIP, and runs its example on a simulated Uno."""

import os
import pathlib
import re
import subprocess
import tempfile
import threading
import unittest
import zipfile

SOURCE = pathlib.Path(__file__).resolve().parents[2]
# Debian 12's core uses this name, which its own avr-g++ does not define.
DEBIAN_CORE_FIX = "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"
PRINTED = [
    "50000: 221 or 223",
    "4000000000: 63003 or 63245",
    "2.0: 1.44 or 1.41",
    "0.5 in Q15: 23552 or 23170",
    "(300, -400): 498 or 500",
    "the last of three: 199 or 200",
]


def serial_lines(image, count):
    """A sketch never ends. simavr colours what it prints, and shows CR and LF as dots."""
    command = ["simavr", "-m", "atmega328p", "-f", "16000000", image]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as chip:
        limit = threading.Timer(60, chip.kill)
        limit.start()
        lines = [chip.stderr.readline().decode() for _ in range(count)]
        limit.cancel()
        chip.kill()
    return [re.sub(r"\x1b\[\d+m", "", line).rstrip(".\n") for line in lines]


class Arduino(unittest.TestCase):
    def test_the_example_runs_on_an_uno(self):
        with tempfile.TemporaryDirectory() as scratch:
            libraries, built = pathlib.Path(scratch, "libraries"), pathlib.Path(scratch, "built")
            archive = subprocess.check_output([SOURCE / "scripts/arduino"], text=True,
                                              env={**os.environ, "EOSQR_BUILDS": scratch})
            with zipfile.ZipFile(archive.strip()) as library:
                library.extractall(libraries)
            properties = (libraries / "eosqr/library.properties").read_text()
            self.assertRegex(properties, r"\nversion=\d+\.\d+\.\d+\n")

            built.mkdir()
            builder = subprocess.run(
                ["arduino-builder", "-hardware", "/usr/share/arduino/hardware",
                 "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
                 "-libraries", libraries, "-fqbn", "arduino:avr:uno", "-build-path", built,
                 "-prefs", DEBIAN_CORE_FIX, "-warnings", "all",
                 libraries / "eosqr/examples/Roots/Roots.ino"],
                text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            self.assertEqual(builder.returncode, 0, builder.stdout)
            self.assertNotRegex(builder.stdout, "(?i)eosqr.*warning|warning.*eosqr")
            self.assertEqual(serial_lines(built / "Roots.ino.elf", len(PRINTED)), PRINTED)


if __name__ == "__main__":
    unittest.main()
