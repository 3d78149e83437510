"""test_chip.py CHIP [clang] [FLAG...] runs the roots in that chip's emulator."""

import pathlib
import re
import sys
import tempfile
import unittest

import arguments
import boards
import expected

HERE = pathlib.Path(__file__).resolve().parent
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Wundef", "-Werror"]
CHIP = boards.CHIPS[sys.argv[1]]
CLANG = "clang" in sys.argv
FLAGS = sys.argv[2 + CLANG:]
ROOTERS = {"approximate": False, "exact": True}
SLOW_HELPER = re.compile(r"div|mod[sdq]i|[sd]f[23]|__fix|__float|__fp_|aeabi_([fd]|u?[il]2)|^sqrt")


class OnChip(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.board = boards.Board(CHIP, pathlib.Path(scratch.name))

    def check(self, rooter, kind, exact, every=1):
        inputs = expected.hard_arguments(kind)[::every]
        roots = self.board.roots(rooter, kind, inputs)
        wanted = expected.hard_roots(exact, kind)[::every]
        wrong = [f"{m:#x} gave {root:#x}, not {right:#x}"
                 for m, root, right in zip(inputs, roots, wanted) if root != right]
        self.assertEqual(wrong[:3], [], f"{len(wrong)} wrong results from {rooter}_{kind}")


class Inline(OnChip):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.board.add(boards.HERE / "ours.c", *STRICT, *FLAGS, clang=CLANG)

    def test_results(self):
        for rooter, exact in ROOTERS.items():
            for kind in CHIP.formats:
                with self.subTest(f"{rooter}_{kind}"):
                    self.check(rooter, kind, exact)

    def test_no_floating_point_or_division_helper(self):
        needed = boards.output_of(CHIP.tools + "nm", "-u", self.board.objects[-1]).split()
        self.assertEqual(list(filter(SLOW_HELPER.search, needed)), [])

    @unittest.skipIf(FLAGS or CLANG, "the limits are for the usual build")
    def test_narrow_functions_are_small_and_take_no_ram(self):
        for function in [f"{r}_{kind}" for r in ROOTERS for kind in ["u16", "u32", "q15"]] + \
                ["approximate_f32"]:
            flash, ram = self.board.size(function)
            self.assertLessEqual(flash, 700, function)
            self.assertEqual(ram, 0, function)

    def test_approximate_integer_roots_take_one_path(self):
        if CHIP.is_avr:
            return self.skipTest("AVR may branch")
        for kind in set(CHIP.formats) - set(arguments.FRACTION_BITS):
            costs = self.board.costs("approximate", kind, arguments.seams(kind))
            self.assertEqual(min(costs), max(costs), kind)


class Arrays(OnChip):
    def test_results(self):
        # One translation unit compiles far sooner than each file by itself.
        library = self.board.folder / "library.c"
        sources = [*boards.SOURCE.glob("src/*.c"), *boards.SOURCE.glob("src/*/*.c")]
        library.write_text("".join(f'#include "{source}"\n' for source in sorted(sources)))
        self.board.add(library, *STRICT, *FLAGS)
        self.board.add(HERE / "arrays.c", *STRICT)
        cases = [("array", kind) for kind in CHIP.formats if kind not in expected.FIXED_POINT]
        for rooter, kind in [*cases, ("pairs", "hypot_i16")]:
            for prefix in ["", "exact_"]:
                with self.subTest(f"{prefix}{rooter}_{kind}"):
                    every = len(expected.hard_arguments(kind)) // 300
                    self.check(prefix + rooter, kind, bool(prefix), every)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
