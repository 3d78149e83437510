"""Compiles against the public headers, in a scratch folder."""

import pathlib
import subprocess
import tempfile
import unittest

HERE = pathlib.Path(__file__).resolve().parent
INCLUDE = HERE.parents[1] / "include"
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wundef", "-Werror"]


class CompilerTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def attempt(self, *command, source=None):
        return subprocess.run(
            command, input=source, cwd=self.folder, text=True, capture_output=True
        )

    def output_of(self, *command, source=None):
        result = self.attempt(*command, source=source)
        self.assertEqual(result.returncode, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def compiler_command(self, compiler, flags):
        language = "c++" if compiler.endswith("++") else "c"
        return [compiler, *STRICT, f"-I{INCLUDE}", "-x", language, "-", *flags]

    def compile(self, compiler, source, *flags):
        self.output_of(*self.compiler_command(compiler, flags), source=source)

    def build_and_run(self, compiler, source, *flags):
        self.compile(compiler, source, *flags)
        return self.output_of("./a.out")
