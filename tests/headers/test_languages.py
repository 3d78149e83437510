"""eosqr.h in each language and standard that it promises, with warnings as errors."""

import itertools
import unittest

from compiler import CompilerTest

PRINT = """
#include <stdio.h>
#include <eosqr.h>
int main(void) { printf(%s); return 0; }
"""
NAMED = PRINT % '"%d %d %g", eosqr_u16(32760), eosqr_exact_u32(66563), eosqr_f64(3)'
GENERIC = PRINT % '"%d %d %g %d", eosqr_sqrt(66248), eosqr_sqrt(-4), eosqr_sqrt(3.0), ' \
    '1 && eosqr_sqrt(~0ULL) == 4294967294U'
CPP_STRICT = ["-Wold-style-cast", "-Wzero-as-null-pointer-constant"]


class Languages(CompilerTest):
    def test_c(self):
        for compiler, standard in itertools.product(["gcc", "clang"], ["c99", "c11", "c2x"]):
            with self.subTest(compiler=compiler, standard=standard):
                output = self.build_and_run(compiler, NAMED, f"-std={standard}")
                self.assertEqual(output, "184 257 1.71875")

    def test_cpp(self):
        for compiler, standard in itertools.product(["g++", "clang++"], ["c++11", "c++20"]):
            with self.subTest(compiler=compiler, standard=standard):
                output = self.build_and_run(compiler, NAMED, f"-std={standard}", *CPP_STRICT)
                self.assertEqual(output, "184 257 1.71875")

    def test_eosqr_sqrt_chooses_by_type(self):
        for compiler in ["gcc", "clang", "g++", "clang++"]:
            with self.subTest(compiler=compiler):
                self.assertEqual(self.build_and_run(compiler, GENERIC), "257 0 1.71875 1")

    def test_eosqr_sqrt_refuses_what_it_would_narrow(self):
        source = "#include <eosqr.h>\n__extension__ static %s x;\n" \
            "int main(void) { return eosqr_sqrt(x) > 0; }\n"
        compiles = {"double": True, "long double": False, "__int128": False}
        for compiler, kind in itertools.product(["gcc", "g++"], compiles):
            with self.subTest(compiler=compiler, kind=kind):
                command = self.compiler_command(compiler, ["-fsyntax-only", "-Wno-error"])
                result = self.attempt(*command, source=source % kind)
                self.assertEqual(result.returncode == 0, compiles[kind], result.stderr)


if __name__ == "__main__":
    unittest.main()
