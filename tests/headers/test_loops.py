"""A user's loop over an inline function is vectorised, and gives the same bits when it is."""

import itertools
import pathlib
import platform
import re
import shutil
import unittest

from compiler import HERE, INCLUDE, CompilerTest

SOURCE = (HERE / "loops.c").read_text()
REPORT = re.compile(r"^<stdin>:(\d+):.*(?:loop vectorized|vectorized loop)", re.MULTILINE)
PROMISED = {"u16", "u32", "hypot", "f32"}
CPU_INFO = pathlib.Path("/proc/cpuinfo")
ON_X86 = platform.machine() == "x86_64"
RUNS_AVX2 = CPU_INFO.exists() and "avx2" in CPU_INFO.read_text().split()


class Reports(CompilerTest):
    def vectorised(self, compiler, *flags):
        report = "-Rpass=loop-vectorize" if compiler == "clang" else "-fopt-info-vec-optimized"
        command = self.compiler_command(
            compiler, [*flags, "-O3", "-ffreestanding", f"-I{HERE}", report, "-S", "-o", "a.s"]
        )
        result = self.attempt(*command, source=SOURCE)
        self.assertEqual(result.returncode, 0, result.stderr)
        lines = SOURCE.splitlines()
        return {
            re.findall(r"void loop_(\w+)", "".join(lines[:int(number)]))[-1]
            for number in REPORT.findall(result.stderr)
        }

    @unittest.skipUnless(ON_X86, "needs gcc for x86-64")
    def test_gcc_for_avx2(self):
        for flag in ["-mavx2", "-march=icelake-server"]:
            self.assertLessEqual(PROMISED, self.vectorised("gcc", flag), flag)

    @unittest.skipUnless(shutil.which("aarch64-linux-gnu-gcc"), "needs gcc for AArch64")
    def test_gcc_for_aarch64(self):
        self.assertLessEqual(PROMISED, self.vectorised("aarch64-linux-gnu-gcc"))

    def test_clang_for_avx2(self):
        found = self.vectorised("clang", "--target=x86_64-linux-gnu", "-mavx2")
        self.assertEqual(found, PROMISED)

    def test_clang_for_other_architectures(self):
        for target in ["aarch64-linux-gnu", "powerpc64le-linux-gnu"]:
            self.assertLessEqual(PROMISED, self.vectorised("clang", f"--target={target}"), target)


@unittest.skipUnless(RUNS_AVX2, "needs a CPU with AVX2")
class Results(CompilerTest):
    def check(self, builds, *arguments):
        self.output_of("gcc", "-O2", f"-I{INCLUDE}", "-c", HERE / "check_loops.c")
        for compiler, flags in itertools.product(["gcc", "clang"], builds):
            with self.subTest(compiler=compiler, flags=flags):
                self.compile(compiler, SOURCE, *flags.split(), f"-I{HERE}", "-c", "-o", "a.o")
                self.output_of("gcc", "check_loops.o", "a.o")
                self.assertEqual(self.output_of("./a.out", *arguments), "0 wrong")


class Seams(Results):
    def test_every_floating_point_state(self):
        self.check(["-O2", "-O1 -mavx2", "-O3 -mavx2", "-O3 -mavx2 -ffast-math"])

    def test_integer_roots_do_not_branch(self):
        source = (HERE / "every_function.c").read_text()
        for compiler, level in itertools.product(["gcc", "clang"], ["-O0", "-O2"]):
            self.compile(compiler, source, level, "-mavx2", "-S", "-o", "a.s")
            bodies = re.findall(r"^(\w+):(.*?)\.cfi_endproc", (self.folder / "a.s").read_text(),
                                re.MULTILINE | re.DOTALL)
            branching = [name for name, body in bodies if re.search(r"\tj(?!mp)", body)]
            self.assertIn("exact_f32", " ".join(branching))
            integers = [name for name in branching if not re.search("f32|f64|exact", name)]
            self.assertEqual(integers, [])


class Sweep(Results):
    def test_every_32_bit_input(self):
        self.check(["-O3 -mavx2"], "all")


if __name__ == "__main__":
    unittest.main()
