"""Executed instructions and code size on a Cortex-M0, against newlib and ERAS."""

import collections
import pathlib
import subprocess
import tempfile

import pages

SOURCE = pages.DOCS.parent
GCC = ["arm-none-eabi-gcc", "-mcpu=cortex-m0", "-O2", "-fno-math-errno", "-ffunction-sections",
       "-fdata-sections", "-Wl,--gc-sections", "-nostartfiles", f"-I{SOURCE / 'include'}"]
CONTENDERS = {"eosqr": "eosqr", "exact": "eosqr exact", "eras": "ERAS", "libm": "newlib"}


def instructions_by_rooter(program: pathlib.Path) -> dict[str, float]:
    """The mean for one call: all that runs from a rooter's entry until main goes on."""
    trace = program.with_suffix(".trace")
    subprocess.run(["qemu-arm", "-singlestep", "-d", "exec,nochain", "-D", trace, program],
                   check=True)
    counts: collections.Counter[str] = collections.Counter()
    calls: collections.Counter[str] = collections.Counter()
    rooter = None
    with trace.open() as lines:
        for line in lines:
            symbol = line.split()[-1]
            if symbol == "main":
                rooter = None
            elif not rooter and symbol.startswith("measured_"):
                rooter = symbol.removeprefix("measured_")
                calls[rooter] += 1
            if rooter:
                counts[rooter] += 1
    return {name: counts[name] / calls[name] for name in calls}


def size_of(rooter: str, rooters: pathlib.Path) -> int:
    """Code and data, with every helper that it pulls in."""
    alone = rooters.with_suffix(".alone")
    subprocess.run([*GCC, f"-Wl,-e,measured_{rooter}", rooters, "-lm", "-o", alone], check=True)
    text, data = subprocess.check_output(["arm-none-eabi-size", alone], text=True).split()[6:8]
    return int(text) + int(data)


def sections() -> dict[str, str]:
    with tempfile.TemporaryDirectory() as scratch:
        rooters, program = pathlib.Path(scratch, "rooters.o"), pathlib.Path(scratch, "program")
        folder = SOURCE / "bench/softfloat"
        subprocess.run([*GCC, "-c", folder / "rooters.c", "-o", rooters], check=True)
        parts = [folder / "start.s", folder / "main.c", rooters]
        subprocess.run([*GCC, *parts, "-lm", "-o", program], check=True)
        cells = {
            name: f"{count:.0f} ({size_of(name, rooters)} B)"
            for name, count in instructions_by_rooter(program).items()
        }
    rows = [
        [kind, *(cells.get(f"{kind}_{contender}", "") for contender in CONTENDERS)]
        for kind in ["u16", "u32", "u64", "f32", "f64"]
    ]
    return {"softfloat": pages.table(["Type", *CONTENDERS.values()], rows)}
