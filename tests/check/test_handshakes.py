"""--stream: pairing the words of a core that stalls."""

import collections
import random
import unittest

from captures import digits, lines, vcd
from checking import CheckTest
from reference import eosqr

NAMES = [f"{side}_axis_t{part}" for side in "sm" for part in ("data", "valid", "ready")]
ROOT = NAMES.index("m_axis_tdata")


def cycles_of(seed, count=60, depth=3, rooter=eosqr):
    """A core with a queue of that depth, between a source and a sink that stall at random."""
    rng = random.Random(seed)
    queue = collections.deque()
    for _ in range(count):
        radicand, offers, takes = rng.getrandbits(16), rng.random() < 0.8, rng.random() < 0.6
        has_room, has_root = len(queue) < depth, bool(queue)
        yield [radicand, offers, has_room, queue[0] if queue else None, has_root, takes]
        if has_root and takes:
            queue.popleft()
        if offers and has_room:
            queue.append(rooter(radicand))


def taken(cycles, side):
    return [cycle for cycle in cycles if cycle[side + 1] and cycle[side + 2]]


def table(cycles, names=NAMES):
    return lines(",".join(names), *(",".join(digits(v, 16, 10) for v in c) for c in cycles))


class Streams(CheckTest):
    CYCLES = list(cycles_of(0))
    ROOTS = len(taken(CYCLES, ROOT))

    def test_a_capture_may_start_and_end_anywhere(self):
        for seed, depth in enumerate((1, 2, 3, 9, 100) * 2):
            cycles = list(cycles_of(seed, 1200, depth))
            start = seed * 90
            early, total = (len(taken(part, 0)) - len(taken(part, ROOT))
                            for part in (cycles[:start], cycles))
            self.passes(table(cycles[start:]), "--stream", in_flight_at_start=early,
                        in_flight_at_end=total, skipped_pipeline_fill=early,
                        checked=len(taken(cycles[start:], ROOT)) - early)
        self.assertIn(f"{early} words in flight at the start",
                      self.eosqr("check", "capture", "--stream").stdout)

    def test_more_roots_than_are_held_to_find_the_offset(self):
        cycles = list(cycles_of(1, 6000))[50:]
        last = taken(cycles, ROOT)[-1]
        last[ROOT] += 1
        (mismatch,) = self.fails(table(cycles), "--stream")["mismatches"]
        self.assertEqual(mismatch["sample"], cycles.index(last))

    def test_a_wrong_first_root_is_not_taken_for_one_in_flight(self):
        cycles = list(cycles_of(0))
        taken(cycles, ROOT)[0][ROOT] += 1
        self.fails(table(cycles), "--stream", wrong=1, in_flight_at_start=0)

    def test_broken_cores(self):
        for rooter in (lambda m: 0, lambda m: eosqr(m) + 1):
            self.fails(table(cycles_of(0, rooter=rooter)), "--stream", wrong=self.ROOTS)
        lost = [cycle for cycle in self.CYCLES if cycle is not taken(self.CYCLES, ROOT)[-9]]
        self.fails(table(lost), "--stream")

    def test_a_root_that_nothing_asked_for(self):
        text = table([[16, 1, 1, 0, 0, 1], [0, 0, 1, 4, 1, 1], [0, 0, 1, 4, 1, 1]])
        self.fails(text, "--stream", checked=2, wrong=1)
        self.assertIn("line 4 (sample 2): output 4, but no input was waiting",
                      self.eosqr("check", "capture", "--stream", status=1).stdout)

    def test_unknown_handshakes(self):
        unknown = [[None] * 6]
        self.passes(table(unknown + self.CYCLES), "--stream", checked=self.ROOTS)
        self.fails(table(self.CYCLES + unknown), "--stream", wrong=1)
        self.passes(table(self.CYCLES + unknown), "--stream", "--skip-unknown", skipped_unknown=1)

    def test_a_reset_discards_the_words_in_flight(self):
        run = [[*cycle, 1] for cycle in self.CYCLES] + [[9, 1, 1, 0, 0, 1, 1]]
        cycles = run + [[0] * 7] + run
        self.passes(table(cycles, [*NAMES, "aresetn"]), "--stream", checked=2 * self.ROOTS)
        self.passes(table(cycles, [*NAMES, "go"]), "--resetn", "go", checked=2 * self.ROOTS)
        self.fails(table(cycles, [*NAMES, "go"]), "--stream")
        inverted = [[*cycle[:-1], 1 - cycle[-1]] for cycle in cycles]
        self.passes(table(inverted, [*NAMES, "rst[0:0]"]), "--stream", checked=2 * self.ROOTS)
        self.passes(table(inverted, [*NAMES, "stop"]), "--reset", "stop", reset="stop")
        self.rejects(table(cycles, [*NAMES, "rst"]), "--stream", saying="name it with --resetn")
        early = [[0] * 7, [0, 0, 1, 7, 1, 1, 1]] + run
        self.fails(table(early, [*NAMES, "aresetn"]), "--stream", wrong=1)

    def test_the_handshakes_are_found_or_named(self):
        for names, options in {
            "u/in_TDATA[15:0] u/in_TVALID u/in_TREADY u/q_TDATA[7:0] u/q_TVALID u/q_TREADY": "",
            "a_data_i a_valid_i a_ready_o top/b_data_o b_valid_o b_ready_i": "",
            "a b c d e f": "--input-valid b --input-ready c --output-valid e --output-ready f",
        }.items():
            text = table(self.CYCLES, names.split())
            call = "--stream", "--input", 1, "--output", 4, *options.split()
            self.passes(text, *call, checked=self.ROOTS, input_ready=names.split()[2])
        self.rejects(text, *call[:5], saying="no tvalid beside the input's .*--input-valid")
        self.rejects(text, *call, "--latency", 2, saying="leave out --latency")

    def test_without_a_ready_signal_every_valid_word_is_taken(self):
        text = lines("s_axis_tdata,s_axis_tvalid,m_axis_tdata,m_axis_tvalid", "16,1,0,0", "9,0,4,1")
        self.passes(text, "--stream", checked=1, output_ready=None)

    def test_a_dump(self):
        steps = [s for c in self.CYCLES for s in ({"aclk": 1, **dict(zip(NAMES, c))}, {"aclk": 0})]
        widths = {"aclk": 1, **dict(zip(NAMES, (16, 1, 1, 8, 1, 1)))}
        text = vcd(widths, [*steps, {"aclk": 1}])
        self.passes(text, "--stream", checked=self.ROOTS, clock="tb.aclk")
        self.rejects(text, saying="give --stream")
        self.rejects(text.replace("aclk", "ck"), "--stream", saying="name it with --clock")

    def test_a_log_with_a_line_for_each_transfer(self):
        text = "in radicand=16\nin radicand=9\nout root=4\nradicand=4 root=3\nout root=2\n"
        self.passes(text, "--stream", checked=3)
        self.rejects(text, saying="line 1: .*give --stream")

    def test_the_option_is_suggested(self):
        report = self.fails(table(self.CYCLES), "--input", 1, "--output", 4, "--valid", 5)
        self.assertEqual([cause["kind"] for cause in report["causes"]], ["stalls"])

    def test_too_many_words_in_flight(self):
        text = table([[1, 1, 1, 0, 0, 0]]) + "1,1,1,0,0,0\n" * 65536
        self.rejects(text, "--stream", saying="line 65538: more than the limit of 65536")


if __name__ == "__main__":
    unittest.main()
