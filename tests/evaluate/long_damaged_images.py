"""Whatever bytes of an image go bad, the command ends with a result or a message."""

import random
import subprocess
import unittest

from harness import EOSQR
from test_bad_images import RECIPES, ImageTest

TRIALS = 300


class DamagedImages(ImageTest):
    def test_no_crash_and_no_hang(self):
        chance = random.Random(1)
        for recipe in RECIPES:
            whole = self.sample(recipe)
            # Headers and directories lie at the ends.
            places = [*range(150), *range(-300, 0), *range(0, len(whole), 30)]
            for _ in range(TRIALS):
                damage = {at: chance.randrange(256) for at in chance.sample(places, 3)}
                content = bytearray(whole)
                for at, byte in damage.items():
                    content[at] = byte
                command = [EOSQR, "sobel", self.write("bad", content), "out.pgm"]
                result = subprocess.run(command, cwd=self.folder, capture_output=True, timeout=300)
                context = recipe, damage, result.stderr
                self.assertIn(result.returncode, (0, 2), context)
                if result.returncode:
                    self.assertTrue(result.stderr.startswith(b"eosqr: bad: "), context)


if __name__ == "__main__":
    unittest.main()
