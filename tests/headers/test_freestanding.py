"""The header on chips with no FPU and no libc."""

import itertools
import re
import unittest

from compiler import HERE, CompilerTest

TARGETS = {
    "cortex-m0": ["--target=thumbv6m-none-eabi", "-mcpu=cortex-m0"],
    "rv32i": ["--target=riscv32-unknown-elf", "-march=rv32i"],
    "avr": ["--target=avr", "-mmcu=atmega328p", "-Wno-avr-rtlib-linking-quirks"],
}
INTEGER_HELPERS = {
    "__aeabi_llsl", "__aeabi_llsr", "__ashldi3", "__lshrdi3", "__mulsi3",
    "__ashlsi3", "__lshrsi3", "__do_clear_bss", "__do_copy_data",
}
CONDITIONAL_BRANCH = re.compile(r"\tb(eq|ne|lt|le|gt|ge|hi|hs|lo|ls|mi|pl)[uz]?\t")
SOURCE = (HERE / "every_function.c").read_text()


class Freestanding(CompilerTest):
    def compile_for(self, target, level, source=SOURCE):
        flags = [*TARGETS[target], level, "-ffreestanding", "-nostdlibinc", "-c", "-o", "a.o"]
        self.compile("clang", source, *flags)

    def test_no_warning_and_no_floating_point_helper(self):
        for target, level in itertools.product(TARGETS, ["-O0", "-Os", "-O2"]):
            with self.subTest(target=target, level=level):
                self.compile_for(target, level)
                undefined = self.output_of("llvm-nm", "-uj", "a.o").split()
                self.assertLessEqual(set(undefined), INTEGER_HELPERS)

    def branches_in(self, function):
        listing = self.output_of("llvm-objdump", f"--disassemble-symbols={function}", "a.o")
        self.assertIn(f"<{function}>:", listing)
        return len(CONDITIONAL_BRANCH.findall(listing))

    def test_integer_roots_do_not_branch(self):
        # AVR has no instruction for a variable shift, so there each is a loop.
        for target, level in itertools.product(["cortex-m0", "rv32i"], ["-Os", "-O2"]):
            with self.subTest(target=target, level=level):
                self.compile_for(target, level)
                self.assertGreater(self.branches_in("f32"), 0)
                for function in ["u16", "u32", "u64", "hypot_i16"]:
                    self.assertEqual(self.branches_in(function), 0, function)

    def test_results_where_int_has_16_bits(self):
        # The optimiser works each call out with the target's own types, and drops dead branches.
        holding = [
            "eosqr_u16(32760) == 184", "eosqr_u16(65535) == 254", "eosqr_u32(66248) == 257",
            "eosqr_u32(0x80000000) == 47104", "eosqr_u32(UINT32_MAX) == 65534",
            "eosqr_u64(UINT64_MAX) == UINT32_MAX - 1", "eosqr_sqrt(66248) == 257",
            "eosqr_exact_u16(65535) == 255", "eosqr_exact_u32(UINT32_MAX) == 65535",
            "eosqr_hypot_i16(-32768, -32768) == 47104", "eosqr_f64(3) == 1.71875",
            "eosqr_f32(0x1p-149F) == 0x1.7p-75F",
        ]
        for claim, calls in [(claim, []) for claim in holding] + [("eosqr_u16(4) == 3", ["wrong"])]:
            with self.subTest(claim=claim):
                source = "#include <eosqr.h>\nvoid wrong(void);\n" \
                    f"void check(void) {{ if (!({claim})) wrong(); }}\n"
                self.compile_for("avr", "-O2", source)
                undefined = set(self.output_of("llvm-nm", "-uj", "a.o").split())
                self.assertEqual(sorted(undefined - INTEGER_HELPERS), calls)


if __name__ == "__main__":
    unittest.main()
