import collections
import gzip
import itertools
import os
import pty
import struct
import subprocess
import unittest

from harness import EOSQR
from support import ROOTERS, RULES, EvaluationTest, noise


def idx(sizes, data=b"", kind=8):
    return struct.pack(f">HBB{len(sizes)}I", 0, kind, len(sizes), *sizes) + bytes(data)


def expected_report(images, labels, holdout, k, root, exact_root):
    def predict(distances):
        nearest = sorted(range(len(distances)), key=distances.__getitem__)[:k]
        votes = collections.Counter(labels[i] for i in nearest)
        return min(votes, key=lambda label: (-votes[label], label))

    outcomes, errors = [], []
    for image, label in zip(images[-holdout:], labels[-holdout:]):
        squares = [sum((a - b) ** 2 for a, b in zip(image, other)) for other in images[:-holdout]]
        rough, exact = list(map(root, squares)), list(map(exact_root, squares))
        outcomes.append((predict(rough), predict(exact), label))
        errors += [abs(a - b) for a, b in zip(rough, exact)]
    accuracy = sum(rough == label for rough, _, label in outcomes) / holdout
    exact_accuracy = sum(exact == label for _, exact, label in outcomes) / holdout
    return {
        "accuracy": accuracy,
        "exact_accuracy": exact_accuracy,
        "accuracy_drop": exact_accuracy - accuracy,
        "changed": sum(rough != exact for rough, exact, _ in outcomes),
        "mae": sum(errors) / len(errors),
        "mse": sum(error * error for error in errors) / len(errors),
        "max_error": max(errors),
    }


class Knn(EvaluationTest):
    """The sizes take the data past one batch, one block and one vector, and end mid-tile."""

    def setUp(self):
        super().setUp()
        source = noise(3)
        self.images = [bytes(itertools.islice(source, 35)) for _ in range(392)]
        self.labels = bytes(image[0] // 128 + image[1] // 128 * 200 for image in self.images)
        self.data = self.save("", self.images, self.labels)

    def save(self, prefix, images, labels, shape=(5, 7)):
        return [
            self.write(prefix + "images", idx([len(images), *shape], b"".join(images))),
            self.write(prefix + "labels", idx([len(labels)], labels)),
        ]

    def test_every_figure_in_every_form_of_distance(self):
        for name, k, arguments, narrow in (
            ("eosqr", 3, [], lambda m: m),
            ("eosqr", 1, ["-k", 1, "--shift", 2], lambda m: min(m >> 2, 65535)),
            ("eosqr", 8, ["-k", 8, "--distance", "wrapped"], lambda m: m % 65536),
            ("tsosqr", 3, ["--rooter", "tsosqr"], lambda m: min(m >> 4, 65535)),
        ):
            row = self.report("knn", *self.data, "--holdout", 131, *arguments)
            roots = [lambda m, rule=RULES[n]: rule(narrow(m)) for n in (name, "eras")]
            for key, value in expected_report(self.images, self.labels, 131, k, *roots).items():
                self.assertAlmostEqual(row[key], value, places=6, msg=(key, arguments))

    def test_gzip_and_separate_test_files_change_nothing(self):
        expected = self.report("knn", *self.data, "--holdout", 50)
        names = self.save("train-", self.images[:-50], self.labels[:-50])
        names += self.save("test-", self.images[-50:], self.labels[-50:])
        self.assertEqual(self.report("knn", *names), expected)
        for name in names:
            self.write(name, gzip.compress(self.read(name)))
        self.assertEqual(self.report("knn", *names), expected)

    def test_all_gives_each_rooter_what_it_gets_alone(self):
        command = ["knn", *self.data, "--holdout", 140]
        rows = self.reports(*command, "--rooter", "all")
        self.assertEqual(list(rows), ROOTERS)
        for name, row in rows.items():
            self.assertEqual(self.report(*command, "--rooter", name, "--distance", "scaled"), row)
        text = self.eosqr(*command, "--rooter", "all").stdout
        self.assertRegex(text, rf"\nolsr\* +{rows['olsr']['accuracy']:.4f} ")

    def test_the_largest_distance_does_not_overflow(self):
        names = self.save("far-", [bytes(65536), b"\xff" * 65536], b"\0\0", (256, 256))
        row = self.report("knn", *names, "--holdout", 1, "-k", 1)
        self.assertEqual(row["max_error"], abs(RULES["eosqr"](65536 * 255**2) - 256 * 255))

    def test_a_terminal_gets_a_progress_bar_and_a_pipe_does_not(self):
        command = ["knn", *self.data, "--holdout", "131"]
        self.assertEqual(self.eosqr(*command).stderr, "")
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        subprocess.run(
            [EOSQR, *command], cwd=self.folder, stdout=subprocess.PIPE, stderr=terminal, check=True
        )
        os.close(terminal)
        shown = b""
        while not shown.endswith(b" \r"):
            shown += os.read(screen, 4096)
        self.assertRegex(shown, rb"^\r\[ +\]   0%.*\r\[#+ +\]  50%.*\r\[#+\] 100%\r +\r$")

    def test_bad_image_files(self):
        whole = self.read("images")
        packed = gzip.compress(whole)
        for content, message in (
            (b"", "not an IDX file"),
            (b"label,pixel1\n", "not an IDX file"),
            (whole[:10], "truncated in its header"),
            (whole[:-1], "truncated: its header promises 13720 bytes of data, but it holds 13719"),
            (whole + b"\0", "holds more than"),
            (packed[:5000], "truncated: the gzip stream ends early"),
            (packed[:-4], "truncated: the gzip stream ends early"),
            (packed[:-8] + bytes(8), "the gzip stream is damaged"),
            (idx([392, 5, 7], kind=13), "only unsigned bytes"),
            (idx([392, 1, 1, 1, 1]), "has 5 dimensions"),
            (idx([0, 5, 7]), "holds no data"),
            (idx([392, 2**16, 2**16]), "too large: the limit is 65536 bytes an image"),
            (idx([2**32 - 1, 28, 28]), "too large: .* 1 GiB"),
        ):
            self.write("bad", content)
            self.refused("knn", "bad", "labels", "--holdout", 5, saying="bad: .*" + message)

    def test_files_that_disagree_and_bad_requests(self):
        self.write("few", idx([391], self.labels[1:]))
        turned = self.save("turned-", self.images, self.labels, (7, 5))
        for arguments, message in (
            (["images", "few", "--holdout", 5], "images has 392 images, but few has 391 labels"),
            (["labels", "images", "--holdout", 5], "labels: holds labels, not images"),
            (["images", "images", "--holdout", 5], "images: holds images, not labels"),
            (["images", "missing", "--holdout", 5], "missing: No such file"),
            ([".", "labels", "--holdout", 5], r"\.: Is a directory"),
            ([*self.data, *turned], "are 5x7, but those of turned-images are 7x5"),
            ([*self.data, "--holdout", 392], "leaves nothing to train on"),
            ([*self.data, "--holdout", 390], "-k 3 is more than the 2 training images"),
            ([*self.data, "--holdout", 5, "-k", 0], "-k takes a whole number from 1 to 1000"),
            ([*self.data, *self.data, "--holdout", 5], "either --holdout N or"),
            (self.data, "either --holdout N or"),
        ):
            self.refused("knn", *arguments, saying=message)


if __name__ == "__main__":
    unittest.main()
