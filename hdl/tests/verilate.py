"""Usage: verilate.py VERILATOR OUTPUT.cpp OUTPUT.h ARGUMENT...

Runs Verilator and joins what it writes into one source file, because meson must know the names of
a step's outputs in advance. The model's class is named after OUTPUT.
"""

import pathlib
import shutil
import subprocess
import sys


def main() -> None:
    verilator, source, header, *arguments = sys.argv[1:]
    model = pathlib.Path(source).stem
    folder = pathlib.Path(source).with_suffix(".obj")

    shutil.rmtree(folder, ignore_errors=True)
    command = [verilator, "--cc", "--prefix", model, "--Mdir", str(folder), *arguments]
    if subprocess.run(command).returncode != 0:
        sys.exit(1)

    parts = sorted(folder.glob("*.cpp"))
    pathlib.Path(source).write_text("".join(f'#include "{folder.name}/{p.name}"\n' for p in parts))
    pathlib.Path(header).write_text(f'#include "{folder.name}/{model}.h"\n')


if __name__ == "__main__":
    main()
