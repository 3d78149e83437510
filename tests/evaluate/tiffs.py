"""Writes TIFF files in any layout of samples, and says how each should look."""

import itertools
import struct
import typing
import zlib

from support import noise

WIDTH, HEIGHT = 21, 19
PHOTOMETRICS = {"white": (0, 1), "grey": (1, 1), "rgb": (2, 3), "palette": (3, 1), "cmyk": (5, 4)}
OTHER, PREMULTIPLIED, ALPHA = range(3)


def tiff_file(tags, pieces, order="<", offsets=273, counts=279):
    """Has its directory before its pixels, where ImageMagick's have it after."""
    tags = {tag: value if isinstance(value, list) else [value] for tag, value in tags.items()}
    tags |= {offsets: [0] * len(pieces), counts: [max(len(piece), 1) for piece in pieces]}
    start = 14 + 12 * len(tags)
    first = start + sum(4 * len(values) for values in tags.values() if len(values) > 1)
    tags[offsets] = list(itertools.accumulate(map(len, pieces[:-1]), initial=first))
    entries = arrays = b""
    for tag, values in sorted(tags.items()):
        place = values[0] if len(values) == 1 else start + len(arrays)
        entries += struct.pack(order + "HHII", tag, 4, len(values), place)
        arrays += struct.pack(f"{order}{len(values)}I", *values) * (len(values) > 1)
    header = (b"II" if order == "<" else b"MM") + struct.pack(order + "HIH", 42, 8, len(tags))
    return header + entries + bytes(4) + arrays + b"".join(pieces)


class Layout(typing.NamedTuple):
    colours: str
    bits: int
    extras: tuple = ()
    planar: bool = False
    tiled: bool = False
    order: str = "<"

    def pixels(self):
        """Each is a list of samples. A few dozen recur, so that K-means can keep them all."""
        chance, count = noise(3), PHOTOMETRICS[self.colours][1]
        kinds = []
        for _ in range(40):
            samples = [int.from_bytes(bytes(itertools.islice(chance, 4)), "big") >> 32 - self.bits
                       for _ in range(count + len(self.extras))]
            if PREMULTIPLIED in self.extras:
                alpha = samples[count + self.extras.index(PREMULTIPLIED)]
                samples[:count] = [min(sample, alpha) for sample in samples[:count]]
            kinds.append(samples)
        return [kinds[next(chance) % len(kinds)] for _ in range(WIDTH * HEIGHT)]

    def palette(self):
        return [[i * step % 256 * 257 for i in range(2**self.bits)] for step in (37, 91, 203)]

    def appearance(self):
        """RGB on white, from 0 to 255 and unrounded."""
        count, full = PHOTOMETRICS[self.colours][1], 2**self.bits - 1
        palette = self.palette() if self.colours == "palette" else None
        for samples in self.pixels():
            levels = [sample / full for sample in samples]
            if palette:
                rgb = [channel[samples[0]] / 65535 for channel in palette]
            elif self.colours == "cmyk":
                rgb = [(1 - ink) * (1 - levels[3]) for ink in levels[:3]]
            else:
                rgb = [1 - levels[0]] * 3 if self.colours == "white" else (levels[:count] * 3)[:3]
            kind = max(self.extras, default=OTHER)
            alpha = 1 if kind == OTHER else levels[count + self.extras.index(kind)]
            weight = alpha if kind == ALPHA else 1
            yield [255 * min(level * weight + 1 - alpha, 1) for level in rgb]

    def pack(self, row):
        if self.bits % 8 == 0:
            order = "little" if self.order == "<" else "big"
            return b"".join(sample.to_bytes(self.bits // 8, order) for sample in row)
        digits = "".join(f"{sample:0{self.bits}b}" for sample in row)
        return (int(digits, 2) << -len(digits) % 8).to_bytes((len(digits) + 7) // 8, "big")

    def file(self):
        pixels = self.pixels()
        count = len(pixels[0])
        across, down = (16, 16) if self.tiled else (WIDTH, 7)
        pieces = []
        for plane in [[c] for c in range(count)] if self.planar else [range(count)]:
            for top, left in itertools.product(range(0, HEIGHT, down), range(0, WIDTH, across)):
                rows = range(top, top + down if self.tiled else min(top + down, HEIGHT))
                pieces.append(zlib.compress(b"".join(
                    self.pack([pixels[y % HEIGHT * WIDTH + x % WIDTH][c]
                               for x in range(left, left + across) for c in plane])
                    for y in rows
                )))
        tags = {256: WIDTH, 257: HEIGHT, 258: [self.bits] * count, 259: 8, 277: count}
        tags |= {262: PHOTOMETRICS[self.colours][0], 284: 1 + self.planar}
        tags |= {322: across, 323: down} if self.tiled else {278: down}
        if self.extras:
            tags[338] = list(self.extras)
        if self.colours == "palette":
            tags[320] = sum(self.palette(), [])
        return tiff_file(tags, pieces, self.order, *((324, 325) if self.tiled else ()))


def every_layout():
    extras = [(), (OTHER,), (ALPHA,), (PREMULTIPLIED,), (ALPHA, OTHER), (OTHER, OTHER)]
    extras += [(OTHER, ALPHA), (OTHER, OTHER, PREMULTIPLIED)]
    depths = [1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 24, 32]
    for values in itertools.product(PHOTOMETRICS, depths, extras, (False, True), (False, True)):
        layout = Layout(*values, order="<>"[sum(values[3:]) % 2])
        if layout.colours == "palette" and layout.bits > 16:
            continue
        # Premultiplying means something only where the samples are light.
        if layout.colours in ("grey", "rgb") or PREMULTIPLIED not in layout.extras:
            yield layout
