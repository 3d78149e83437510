"""Long input takes no more memory than short, and an endless line is refused."""

import os
import pathlib
import re
import subprocess
import unittest
from itertools import count, repeat

from harness import COMMAND, ToolTest, posix_only

LINE_LIMIT = 1 << 20


class Streaming(ToolTest):
    def start(self, *arguments):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen([*COMMAND, *arguments], bufsize=0, **pipes)
        self.addCleanup(process.__exit__, None, None, None)
        return process

    def assert_constant_memory(self, arguments, head, blocks):
        """Feeds 10 MB from the blocks, and returns how many that took and the output."""
        process = self.start(*arguments)
        status = pathlib.Path(f"/proc/{process.pid}/status")
        if not status.exists():
            self.skipTest("needs Linux's /proc")
        sizes = []

        def peak_after(size):
            while size > 0:
                sizes.append(process.stdin.write(next(blocks)))
                size -= sizes[-1]
            return int(re.search(r"VmHWM:\s*(\d+) kB", status.read_text())[1])

        process.stdin.write(head)
        early = peak_after(4 << 20)
        self.assertLess(peak_after(6 << 20) - early, 512)
        output, _ = process.communicate()
        self.assertEqual(process.returncode, 0)
        return len(sizes), output.decode()

    def assert_checks_in_constant_memory(self, head, blocks, *options):
        """Each block holds 100 rows."""
        fed, output = self.assert_constant_memory(["check", "-", *options], head, blocks)
        self.assertIn(f"PASS: {100 * fed} checked", output)

    def test_a_table_in_constant_memory(self):
        self.assert_checks_in_constant_memory(b"", repeat(b"40000,199\n32760,184\n" * 50))

    def test_a_stream_in_constant_memory(self):
        block = b"[10 ns] accepted radicand=40000\n[30 ns] produced root=199\n" * 100
        self.assert_checks_in_constant_memory(b"", repeat(block), "--stream")

    def test_a_dump_in_constant_memory(self):
        head = b"$var wire 16 ! radicand $end $var wire 8 ? root $end $enddefinitions $end\n"
        steps = b"#%d0\nb1001110001000000 !\nb11000111 ?\n#%d5\nb10000 !\nb100 ?\n"
        blocks = (b"".join(steps % (t, t) for t in range(i, i + 50)) for i in count(1, 50))
        self.assert_checks_in_constant_memory(head, blocks)

    @posix_only
    def test_sqrt_in_constant_memory(self):
        call = ["sqrt", "--out", os.devnull]
        self.assert_constant_memory(call, b"", repeat(b"18446744073709551615\n" * 190))
        self.assert_constant_memory([*call, "--raw", "--type", "u32"], b"", repeat(b"\7" * 4096))

    def test_the_longest_line(self):
        row = "16,4," + "a" * (LINE_LIMIT - 5)
        self.eosqr("check", "-", stdin=f"radicand,root,note\r\n{row}\r\n{row}")
        text = f"radicand,root,note\n{row}a\n"
        self.refused("check", "-", stdin=text, saying=f"line 2: .*limit of {LINE_LIMIT} bytes")

    def test_too_many_columns(self):
        text = "radicand,root\n16,4" + "," * 65536
        self.refused("check", "-", stdin=text, saying="line 2: .*limit of 65536 columns")

    def test_an_endless_line_is_refused_before_it_ends(self):
        for arguments in (["check", "-"], ["sqrt"]):
            process = self.start(*arguments)
            with self.assertRaises(BrokenPipeError):
                for _ in range(3 * LINE_LIMIT // 4096):
                    process.stdin.write(b"1" * 4096)
            self.assertEqual(process.wait(), 2)
            self.assertIn(b"standard input: line 1: longer than", process.stderr.read())


if __name__ == "__main__":
    unittest.main()
