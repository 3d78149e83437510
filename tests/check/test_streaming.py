"""Long input takes no more memory than short, and an endless line is refused."""

import os
import pathlib
import re
import subprocess
import unittest

from harness import EOSQR, ToolTest

LINE_LIMIT = 1 << 20


class Streaming(ToolTest):
    def start(self, *arguments):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen([EOSQR, *arguments], bufsize=0, **pipes)
        self.addCleanup(process.__exit__, None, None, None)
        return process

    def assert_constant_memory(self, arguments, head, block):
        """Feeds 32 MB, and returns how many blocks that took and the output."""
        process = self.start(*arguments)
        status = pathlib.Path(f"/proc/{process.pid}/status")
        if not status.exists():
            self.skipTest("needs Linux's /proc")

        def peak_after(size):
            for _ in range(size // len(block)):
                process.stdin.write(block)
            return int(re.search(r"VmHWM:\s*(\d+) kB", status.read_text())[1])

        process.stdin.write(head)
        early = peak_after(4 << 20)
        self.assertLess(peak_after(28 << 20) - early, 1024)
        output, _ = process.communicate()
        self.assertEqual(process.returncode, 0)
        return (4 << 20) // len(block) + (28 << 20) // len(block), output.decode()

    def test_check_in_constant_memory(self):
        block = b"40000,199\n32760,184\n" * 200
        blocks, output = self.assert_constant_memory(["check", "-"], b"radicand,root\n", block)
        self.assertIn(f"PASS: {400 * blocks} checked", output)

    def test_sqrt_in_constant_memory(self):
        call = ["sqrt", "--out", os.devnull]
        self.assert_constant_memory(call, b"", b"18446744073709551615\n" * 190)
        self.assert_constant_memory([*call, "--raw", "--type", "u32"], b"", b"\7" * 4096)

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
