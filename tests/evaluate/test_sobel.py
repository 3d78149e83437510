import unittest

from support import ROOTERS, RULES, EvaluationTest, Picture, scene


def edges(grey, rule):
    def at(x, y):
        x, y = min(max(x, 0), grey.width - 1), min(max(y, 0), grey.height - 1)
        return grey.samples[y * grey.width + x]

    def edge(x, y):
        taps = ((-1, 1), (0, 2), (1, 1))
        gx = sum(weight * (at(x + 1, y + d) - at(x - 1, y + d)) for d, weight in taps)
        gy = sum(weight * (at(x + d, y + 1) - at(x + d, y - 1)) for d, weight in taps)
        return rule(min(gx * gx + gy * gy, 65535))

    samples = bytes(edge(x, y) for y in range(grey.height) for x in range(grey.width))
    return grey._replace(samples=samples)


class Sobel(EvaluationTest):
    def sobel(self, picture, *arguments):
        return self.reports("sobel", self.write("in.pnm", picture.pnm()), "out.pgm", *arguments)

    def test_every_pixel_at_every_shape(self):
        for width, height in ((1, 1), (1, 9), (9, 1), (2, 2), (3, 3), (66, 5), (131, 23)):
            for name, rule in RULES.items():
                row = self.sobel(scene(width, height), "--rooter", name)[name]
                self.assertEqual((row["width"], row["height"]), (width, height))
                self.assertEqual(self.picture("out.pgm"), edges(scene(width, height), rule))

    def test_colour_is_reduced_to_its_luma(self):
        colour = scene(70, 12, 3)
        luma = ((19595 * r + 38470 * g + 7471 * b + 2**15) >> 16 for r, g, b in colour.pixels())
        self.sobel(colour)
        expected = edges(Picture(70, 12, 1, bytes(luma)), RULES["eosqr"])
        self.assertEqual(self.picture("out.pgm"), expected)

    def test_scores_are_those_of_scikit_image(self):
        """From 0.19.3: gaussian_weights, sigma=1.5, use_sample_covariance=False, data_range=255."""
        for width, height, name, psnr, ssim in (
            (11, 11, "eosqr", 50.633568185, 0.99997088197),
            (300, 40, "eosqr", 49.623320468, 0.99997115704),
            (139, 90, "axsr3-12", 30.429497419, 0.99714043512),
            (138, 31, "lesq-ec", 43.884842901, 0.99987863284),
        ):
            row = self.sobel(scene(width, height), "--rooter", name)[name]
            self.assertAlmostEqual(row["psnr"], psnr, places=7)
            self.assertAlmostEqual(row["ssim"], ssim, places=9)

    def test_scores_that_do_not_exist_are_null(self):
        row = self.sobel(scene(20, 20), "--rooter", "eras")["eras"]
        self.assertEqual((row["psnr"], row["ssim"]), (None, 1))
        self.assertIsNone(self.sobel(scene(20, 10))["eosqr"]["ssim"])

    def test_the_table_shows_the_scores(self):
        row = self.sobel(scene(40, 30))["eosqr"]
        text = self.eosqr("sobel", "in.pnm", "out.pgm").stdout
        self.assertRegex(text, rf"\neosqr +{row['psnr']:.2f} +{row['ssim']:.4f} ")

    def test_all_writes_the_edges_by_eosqr_and_a_contact_sheet(self):
        picture = scene(400, 20)
        self.assertEqual(list(self.sobel(picture, "--rooter", "all")), ROOTERS)
        self.assertEqual(self.files(), ["in.pnm", "out-sheet.pgm", "out.pgm"])
        self.assertEqual(self.picture("out.pgm"), edges(picture, RULES["eosqr"]))

        # At this width a tile is the image itself, so its rows can be looked for.
        sheet, exact = self.read("out-sheet.pgm"), edges(picture, RULES["eras"]).samples[:400]
        self.assertTrue(picture.samples[:400] in sheet)
        for name, rule in RULES.items():
            row = edges(picture, rule).samples[:400]
            error = bytes(min(32 * abs(a - b), 255) for a, b in zip(row, exact))
            self.assertTrue(row in sheet and error in sheet, name)

    def test_the_sheet_is_lettered(self):
        """A white picture has no edges, so whatever is grey is lettering."""
        self.write("in.pgm", Picture(20, 20, 1, b"\xff" * 400).pnm())
        result = self.eosqr("sobel", "in.pgm", "out.pgm", "--sheet", "sheet.pgm")
        if "want of a font" in result.stderr:
            self.skipTest("no font")
        self.assertGreater(sum(0 < level < 255 for level in self.picture("sheet.pgm").samples), 999)

    def test_the_sheet_can_be_named(self):
        self.sobel(scene(1, 400), "--sheet", "mine.png")
        self.assertEqual(self.files(), ["in.pnm", "mine.png", "out.pgm"])

    def test_bad_requests_change_no_file(self):
        self.write("in.pgm", scene(20, 20).pnm())
        self.write("out.png", "precious")
        (self.folder / "link.pgm").symlink_to("in.pgm")
        for arguments, message in (
            ([], "takes two files"),
            (["out.gif"], "out.gif: the name must end in .png"),
            (["link.pgm"], "link.pgm: the output would replace the input"),
            (["missing/out.png"], "missing/out.png: No such file"),
            (["out.png", "--sheet", "out.png"], "needs a name of its own"),
            (["new.png", "--sheet", "./new.png"], "needs a name of its own"),
            (["out.png", "--sheet", "missing/sheet.png"], "missing/sheet.png: No such file"),
        ):
            self.refused("sobel", "in.pgm", *arguments, saying=message)
        self.assertEqual(self.files(), ["in.pgm", "link.pgm", "out.png"])
        self.assertEqual(self.read("out.png"), b"precious")
        self.assertEqual(self.picture("in.pgm"), scene(20, 20))

    def test_a_full_disk_is_reported_in_every_format(self):
        self.write("in.pgm", scene(200, 100).pnm())
        for name in ("full.png", "full.jpg", "full.bmp", "full.pgm", "full.tif"):
            (self.folder / name).symlink_to("/dev/full")
            self.refused("sobel", "in.pgm", name, saying=name + ": No space left")


if __name__ == "__main__":
    unittest.main()
