"""MSVC itself is not here. This checks the code that it would be given, with clang in its place."""

import re
import unittest

from support import INCLUDES, LIBRARY_SOURCES, NO_SDK, SOURCE, STRICT, Route, needs

AS_MSVC = ["-U__clang__", "-D__STDC_NO_ATOMICS__", "-D__STDC_NO_VLA__", "-U__SIZEOF_INT128__"]
LACKING = re.compile(
    r"__(?:builtin_|atomic_|sync_|attribute|asm|extension|int128|typeof|restrict__|inline__)\w*"
    r"|\b_Atomic\b|\batomic_\w+|\basm\b|#pragma (?:GCC|clang)"
)


def own_code(preprocessed):
    """Without the lines of the compiler's headers."""
    sections = re.split(r'^# \d+ "(.*)".*\n', preprocessed, flags=re.MULTILINE)[1:]
    folders = (str(SOURCE / "include"), str(SOURCE / "src"))
    pairs = zip(sections[::2], sections[1::2])
    return "".join(text for path, text in pairs if path.startswith(folders))


@needs("clang")
class Msvc(Route):
    def clang(self, machine, *arguments):
        target = f"--target={machine}-pc-windows-msvc"
        return self.here("clang", target, *NO_SDK, *INCLUDES, *arguments)

    def test_it_compiles_with_clang(self):
        for machine in ("x86_64", "i686", "aarch64"):
            with self.subTest(machine):
                self.clang(machine, "-fsyntax-only", "-Wvla", *STRICT, *LIBRARY_SOURCES)

    def test_nothing_that_msvc_lacks_is_left_after_preprocessing(self):
        for machine in ("x86_64", "aarch64"):
            with self.subTest(machine):
                code = own_code(self.clang(machine, "-E", *AS_MSVC, *LIBRARY_SOURCES))
                self.assertIn("eosqr_set_backend", code)
                self.assertEqual(set(LACKING.findall(code)), set())


if __name__ == "__main__":
    unittest.main()
