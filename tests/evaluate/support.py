"""What the evaluation's tests share: reference roots, small pictures and reports."""

import json
import math
import pathlib
import subprocess
import typing

from harness import ToolTest
from reference import eosqr

ROOT = pathlib.Path(__file__).resolve().parents[2]
RIVALS = ["axsr3-10", "axsr3-12", "lesq-ec", "mahsqr-4", "mahsqr-6", "olsr", "tsosqr"]
ROOTERS = ["eosqr", "eras", *RIVALS]
SVG = "{http://www.w3.org/2000/svg}"


def tsosqr(m):
    r = m.bit_length() - 1
    if m == 0:
        return 0
    k, y = r // 2, m - 2**r
    return 3 * 2**k // 2 + y // 2 ** (k + 2) if r % 2 else 2**k + y // 2 ** (k + 1)


RULES = {"eosqr": eosqr, "eras": math.isqrt, "tsosqr": tsosqr}


def noise(seed):
    """Bytes that are the same in every version of Python."""
    while True:
        seed = (seed * 1103515245 + 12345) % 2**31
        yield seed >> 16 & 255


class Picture(typing.NamedTuple):
    width: int
    height: int
    channels: int
    samples: bytes

    @classmethod
    def from_pnm(cls, data):
        kind, width, height = data.split(maxsplit=3)[:3]
        shape = int(width), int(height), {b"P5": 1, b"P6": 3}[kind]
        return cls(*shape, data[-math.prod(shape):])

    def pnm(self):
        kind = 5 if self.channels == 1 else 6
        return b"P%d\n%d %d\n255\n" % (kind, self.width, self.height) + self.samples

    def pixels(self):
        return list(zip(*[iter(self.samples)] * self.channels))


def scene(width, height, channels=1):
    """Slopes, hard edges and grain, so that gradients run from none to saturated."""
    grain = noise(1)
    samples = (
        (x * (c + 1) + 2 * y + 90 * (x // 9 + y // 7) + next(grain) // 16) % 256
        for y in range(height)
        for x in range(width)
        for c in range(channels)
    )
    return Picture(width, height, channels, bytes(samples))


def patchwork(colours, width=37, height=21):
    choices = noise(2)
    pixels = [colours[next(choices) % len(colours)] for _ in range(width * height)]
    return Picture(width, height, len(colours[0]), b"".join(map(bytes, pixels)))


class EvaluationTest(ToolTest):
    def reports(self, *arguments, **options):
        """The command's JSON, by rooter."""
        rows = json.loads(self.eosqr(*arguments, "--json", **options).stdout)
        return {row["rooter"]: row for row in rows}

    def report(self, *arguments, **options):
        (row,) = self.reports(*arguments, **options).values()
        return row

    def picture(self, name):
        return Picture.from_pnm(self.read(name))

    def loaded(self, name, output="out.pnm"):
        """With a cluster for every colour, K-means gives back what it read."""
        self.eosqr("kmeans", name, output, "--colors", 256, "--iterations", 0)
        return self.picture(output)

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def convert(self, *arguments):
        subprocess.run(["convert", *map(str, arguments)], cwd=self.folder, check=True)
