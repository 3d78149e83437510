#!/usr/bin/env python3
"""MinGW's gcc, with Debian's patch undone.

A stock gcc moves a vector with an aligned instruction wherever it believes that the address is
aligned. Debian's never does, which hides that the belief is false on the stack. With -dP, gcc
writes that belief in a comment above each instruction, so the stock code can be put back.
"""

import os
import pathlib
import re
import sys

GCC = "x86_64-w64-mingw32-gcc"
ANNOTATED_MOVE = re.compile(r"((?:^ #.*\n)+)\tvmov(dqu(?:32|64)?|ups|upd)(?=\t)", re.MULTILINE)
SIZE_AND_ALIGNMENT = re.compile(r" S(32|64) A(\d+)\]")


def as_stock(move):
    note, mnemonic = move.groups()
    memory = SIZE_AND_ALIGNMENT.search(note)
    if memory and int(memory[2]) >= 8 * int(memory[1]):
        mnemonic = mnemonic.replace("u", "a")
    return f"\tvmov{mnemonic}"


def run_stage(program, *arguments):
    stage = pathlib.Path(program).name
    if stage in ("cc1", "lto1"):
        arguments += ("-dP",)
    elif stage.endswith("as"):
        assembly = pathlib.Path(arguments[-1])
        assembly.write_text(ANNOTATED_MOVE.sub(as_stock, assembly.read_text()))
    # With -flto, the linker calls the compiler again by this name.
    os.execvpe(program, [program, *arguments], {**os.environ, "COLLECT_GCC": __file__})


if __name__ == "__main__":
    if sys.argv[1] == "--stage":
        run_stage(*sys.argv[2:])
    else:
        os.execvp(GCC, [GCC, "-wrapper", f"{__file__},--stage", *sys.argv[1:]])
