"""vivado.tcl under tclsh, with Vivado's commands replaced by ones that print their arguments."""

import unittest

from support import HDL, HdlTest


class Vivado(HdlTest):
    def test_each_set_of_parameters_has_its_own_folder(self):
        script = HDL / "synth" / "vivado.tcl"
        (self.folder / "run.tcl").write_text(
            f"proc unknown args {{ puts [join $args] }}\nsource {{{script}}}\n"
        )
        for arguments, folder in [
            ([], "vivado-eosqr"),
            (["eosqr", "WIDTH=32"], "vivado-eosqr-WIDTH32"),
            (["eosqr_axis", "WIDTH=32", "LATENCY=3"], "vivado-eosqr_axis-WIDTH32-LATENCY3"),
        ]:
            output = self.call("tclsh", "run.tcl", *arguments)
            self.assertIn(f"report_timing -file {folder}/timing.txt\n", output)
            self.assertTrue((self.folder / folder).is_dir())


unittest.main()
