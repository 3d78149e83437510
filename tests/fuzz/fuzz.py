"""fuzz.py CLANG LIBRARY FOLDER NAME: builds one fuzzer under ASan and UBSan, and runs it.

It runs for $FUZZ_SECONDS. Its corpus, and any case that fails, stay in FOLDER/NAME.
"""

import os
import pathlib
import subprocess
import sys

from seeds import FUZZERS

HERE = pathlib.Path(__file__).resolve().parent
TOOLS = HERE.parent.parent / "tools"

FLAGS = [
    *"-std=c11 -O1 -g -D_XOPEN_SOURCE=700 -fno-sanitize-recover=all".split(),
    "-fsanitize=fuzzer,address,undefined",
    # Limits that a short test case can reach.
    "-DMAX_LINE_LENGTH=1024",
    f"-I{TOOLS}",
    f"-I{TOOLS.parent / 'include'}",
]
RENAMES = [f"-D{name}=fuzz_{name}" for name in ("exit", "calloc", "free")]


def tool_sources(command):
    for folder in ("common", "rooters", command):
        for path in sorted((TOOLS / folder).rglob("*.c")):
            if path.name not in ("input.c", "output.c") and path.parent.name != "vectors":
                yield path


def main(clang, library, parent, name):
    command, seeds = FUZZERS[name]
    folder = pathlib.Path(parent, name)
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    for index, seed in enumerate(seeds):
        (folder / "corpus" / f"seed-{index}").write_bytes(seed)

    def run(*arguments):
        subprocess.run(arguments, cwd=folder, check=True)

    sources = list(tool_sources(command))
    run(clang, *FLAGS, *RENAMES, "-c", *sources)
    inputs = [HERE / "harness.c", HERE / f"fuzz_{command}.c", *(f"{s.stem}.o" for s in sources)]
    run(clang, *FLAGS, *inputs, os.path.abspath(library), "-lm", "-o", "fuzzer")
    seconds = int(os.environ.get("FUZZ_SECONDS", 120))
    limits = [f"-max_total_time={seconds}", "-max_len=4096", "-len_control=0", "-timeout=10"]
    run("./fuzzer", "corpus", *limits, "-close_fd_mask=3", "-print_final_stats=1")


if __name__ == "__main__":
    main(*sys.argv[1:])
