"""eosqr_exact_f32 and _f64 give libm's bits, by the CPU's instruction where it has one."""

import itertools
import re
import unittest

from compiler import HERE, CompilerTest

SOURCE = (HERE / "every_function.c").read_text()
# clang's flags for each target, and the roots that its assembly should hold.
INSTRUCTIONS = {
    "--target=x86_64-linux-gnu": {"sqrtss", "sqrtsd"},
    "--target=x86_64-linux-gnu -mavx -masm=intel": {"vsqrtss", "vsqrtsd"},
    "--target=i686-linux-gnu -mno-sse": {"fsqrt"},
    "--target=aarch64-linux-gnu": {"fsqrt"},
    "--target=armv7a-linux-gnueabihf": {"vsqrt.f32", "vsqrt.f64"},
    "--target=armv7a-linux-gnueabi -mfloat-abi=soft": set(),
    "--target=thumbv7em-none-eabihf -mcpu=cortex-m4": {"vsqrt.f32"},
    "--target=riscv32-unknown-elf -march=rv32imf": {"fsqrt.s"},
    "--target=riscv64-linux-gnu": {"fsqrt.s", "fsqrt.d"},
    "--target=powerpc64le-linux-gnu": {"fsqrts", "fsqrt"},
    "--target=s390x-linux-gnu": {"sqebr", "sqdbr"},
    "--target=mips64el-linux-gnuabi64": {"sqrt.s", "sqrt.d"},
    "--target=wasm32": {"f32.sqrt", "f64.sqrt"},
}
ROOT_INSTRUCTION = re.compile(r"^\t([\w.]*sq(?:rt|[ed]br)[\w.]*)\s", re.MULTILINE)


class ExactFloating(CompilerTest):
    def test_the_bits_are_libms(self):
        self.output_of("gcc", "-O1", "-c", HERE / "exact_floating.c")
        builds = ["-O0", "-O2 -ffast-math", "-O2 -ffast-math -DEOSQR_HAVE_SQRT=0"]
        for compiler, flags in itertools.product(["gcc", "clang"], builds):
            with self.subTest(compiler=compiler, flags=flags):
                self.compile(compiler, SOURCE, *flags.split(), "-c", "-o", "roots.o")
                self.assertNotIn("sqrt", self.output_of("llvm-nm", "-u", "roots.o"))
                self.output_of("gcc", "exact_floating.o", "roots.o", "-lm")
                self.assertEqual(self.output_of("./a.out"), "0 wrong")

    def test_each_cpu_uses_its_instruction(self):
        for target, expected in INSTRUCTIONS.items():
            with self.subTest(target=target):
                flags = [*target.split(), "-O1", "-ffreestanding", "-nostdlibinc"]
                self.compile("clang", SOURCE, *flags, "-S", "-o", "a.s")
                assembly = (self.folder / "a.s").read_text()
                self.assertEqual(set(ROOT_INSTRUCTION.findall(assembly)), expected)


if __name__ == "__main__":
    unittest.main()
