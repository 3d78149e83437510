import unittest

from support import ROOTERS, RULES, EvaluationTest, patchwork, scene


def splitmix64(state):
    while True:
        state = (state + 0x9E3779B97F4A7C15) % 2**64
        bits = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB % 2**64
        yield bits ^ bits >> 31


def quantise(pixels, count, iterations, seed, root):
    palette, draws = [], splitmix64(seed)
    while len(palette) < count:
        pixel = pixels[next(draws) % len(pixels)]
        palette += [pixel] * (pixel not in palette)

    def nearest(pixel):
        distances = [root(sum((a - b) ** 2 for a, b in zip(pixel, colour))) for colour in palette]
        return distances.index(min(distances))

    for _ in range(iterations):
        choices = [nearest(pixel) for pixel in pixels]
        for index in set(choices):
            members = [pixel for pixel, choice in zip(pixels, choices) if choice == index]
            n = len(members)
            palette[index] = tuple((sum(channel) + n // 2) // n for channel in zip(*members))
    return [palette[nearest(pixel)] for pixel in pixels]


class Kmeans(EvaluationTest):
    def kmeans(self, picture, *arguments):
        return self.reports("kmeans", self.write("in.pnm", picture.pnm()), "out.pnm", *arguments)

    def test_every_pixel_in_every_form_of_distance(self):
        picture, eosqr = scene(53, 41, 3), RULES["eosqr"]
        for arguments, root in (
            ([], eosqr),
            (["--rooter", "eras"], RULES["eras"]),
            (["--rooter", "tsosqr"], lambda m: RULES["tsosqr"](min(m, 65535))),
            (["--shift", 5], lambda m: eosqr(m >> 5)),
            (["--distance", "wrapped"], lambda m: eosqr(m % 65536)),
        ):
            self.kmeans(picture, "--colors", 6, "--iterations", 3, "--seed", 7, *arguments)
            expected = quantise(picture.pixels(), 6, 3, 7, root)
            self.assertTrue(self.picture("out.pnm").pixels() == expected, arguments)

    def test_the_defaults_are_the_papers(self):
        picture = scene(30, 20, 3)
        row = self.kmeans(picture)["eosqr"]
        self.assertEqual((row["colors"], row["iterations"], row["distance"]), (25, 5, "full"))
        expected = quantise(picture.pixels(), 25, 5, 0, RULES["eosqr"])
        self.assertTrue(self.picture("out.pnm").pixels() == expected)

    def test_grey_stays_grey(self):
        picture = scene(30, 20)
        self.kmeans(picture, "--colors", 4)
        expected = quantise([pixel * 3 for pixel in picture.pixels()], 4, 5, 0, RULES["eosqr"])
        self.assertEqual(self.picture("out.pnm").samples, bytes(pixel[0] for pixel in expected))

    def test_scores_are_those_of_scikit_image(self):
        """As for Sobel, with channel_axis=2."""
        row = self.kmeans(scene(280, 140, 3))["eosqr"]
        self.assertAlmostEqual(row["psnr"], 21.274521982, places=7)
        self.assertAlmostEqual(row["ssim"], 0.92528486094, places=9)

    def test_a_drawing_keeps_even_its_rarest_colour(self):
        picture = patchwork([(255, 255, 255), (0, 0, 200)], 300, 200)
        picture = picture._replace(samples=picture.samples[:-3] + bytes([200, 0, 0]))
        row = self.kmeans(picture)["eosqr"]
        self.assertEqual((row["colors"], row["psnr"]), (3, None))
        self.assertTrue(self.picture("out.pnm") == picture)

    def test_all_compares_the_rooters_at_16_bits(self):
        rows = self.kmeans(scene(60, 40, 3), "--rooter", "all")
        self.assertEqual(list(rows), ROOTERS)
        self.assertEqual(self.picture("out-sheet.pnm").channels, 3)
        for row in rows.values():
            self.assertEqual(row["distance"], "scaled")
            self.assertEqual(row["exact_psnr"], rows["eras"]["psnr"])
            self.assertEqual(row["exact_ssim"], rows["eras"]["ssim"])
        text = self.eosqr("kmeans", "in.pnm", "out.pnm", "--rooter", "olsr").stdout
        row = rows["olsr"]
        self.assertRegex(text, rf"\nolsr\* +{row['psnr']:.2f} +{row['ssim']:.4f} ")

    def test_bad_requests(self):
        self.write("in.ppm", scene(20, 20, 3).pnm())
        for arguments, message in (
            (["out.png", "--colors", 0], "--colors takes a whole number from 1 to 256"),
            (["out.png", "--colors", 257], "--colors takes"),
            (["out.png", "--iterations", 1001], "--iterations takes"),
            (["out.png", "--seed", -1], "--seed takes"),
            (["out.png", "--rooter", "olsr", "--distance", "full"], "olsr is a 16-bit design"),
            (["out.png", "--shift", 2, "--distance", "wrapped"], "--shift goes with"),
            (["out.pgm"], "out.pgm: the image has colour"),
        ):
            self.refused("kmeans", "in.ppm", *arguments, saying=message)
        self.assertEqual(self.files(), ["in.ppm"])


if __name__ == "__main__":
    unittest.main()
