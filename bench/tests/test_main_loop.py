"""The loop that the estimates are made for is the one that an ordinary array runs."""

import pathlib
import subprocess
import sys
import unittest

sys.path.insert(0, str(pathlib.Path(__file__).parents[1] / "report"))
from main_loop import functions_in, main_loop  # noqa: E402

GCC = sys.argv.pop(1)

# The rare path divides. It is shorter than the usual one, and stores as much.
SOURCE = """
typedef float vec __attribute__((vector_size(16)));

static inline vec usual(vec x) { return ((x * x + x) * x + x) * x * x * x; }

__attribute__((noinline)) void kernel(vec *dst, const vec *src, const char *odd, long n)
{
    long i = 0;
    for (; i + 2 <= n; i += 2) {
        vec a = src[i], b = src[i + 1];
        if (__builtin_expect(odd[i], 0))
            a = a / b, b = b / a;
        else
            a = usual(a), b = usual(b);
        dst[i] = a, dst[i + 1] = b;
    }
    for (; odd[i]; i++)
        dst[i] = src[i];
}

void caller(vec *dst, const vec *src, const char *odd, long n) { kernel(dst, src, odd, 2 * n); }
void no_loop(vec *dst) { *dst = usual(*dst); }
"""


class MainLoop(unittest.TestCase):
    functions = functions_in(subprocess.check_output(
        [GCC, "-O2", "-S", "-dA", "-xc", "-", "-o", "-"], input=SOURCE, text=True))

    def test_takes_the_usual_path_of_the_widest_loop(self):
        loop = main_loop(self.functions, "kernel")
        self.assertEqual(loop.bytes_stored, 32)
        self.assertIn("mul", " ".join(loop.instructions))
        self.assertNotIn("div", " ".join(loop.instructions))

    def test_follows_a_call(self):
        self.assertEqual(main_loop(self.functions, "caller"), main_loop(self.functions, "kernel"))

    def test_refuses_a_function_with_no_loop(self):
        with self.assertRaisesRegex(SystemExit, "no_loop has no loop"):
            main_loop(self.functions, "no_loop")


if __name__ == "__main__":
    unittest.main()
