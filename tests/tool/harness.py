"""Runs the command named by $EOSQR in a scratch folder, under Wine if it is an .exe."""

import os
import pathlib
import subprocess
import tempfile
import unittest

EOSQR = os.path.abspath(os.environ["EOSQR"])
IS_WINDOWS = EOSQR.endswith(".exe")
COMMAND = ["wine", EOSQR] if IS_WINDOWS else [EOSQR]

posix_only = unittest.skipIf(IS_WINDOWS, "Windows has no such thing")


class ToolTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def eosqr(self, *arguments, status=0, stdin=b"", env=None):
        """Asserts the exit status, and returns the result with stdout and stderr as text."""
        result = subprocess.run(
            [*COMMAND, *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=self.folder,
            env={**os.environ, **(env or {})},
        )
        result.stdout = result.stdout.decode(errors="surrogateescape")
        result.stderr = result.stderr.decode(errors="surrogateescape")
        self.assertEqual(result.returncode, status, result.stdout[-2000:] + result.stderr)
        return result

    def refused(self, *arguments, saying, **options):
        """Asserts exit status 2 and a message that matches the regular expression."""
        self.assertRegex(self.eosqr(*arguments, status=2, **options).stderr, saying)
