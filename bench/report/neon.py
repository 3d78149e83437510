"""Estimates for NEON, from llvm-mca's models of each kernel's main loop."""

import re
import subprocess

import pages

SOURCE = pages.DOCS.parent
GCC = ["aarch64-linux-gnu-gcc", "-O3", "-S", "-o", "-", "-DRIVALS=neon_rivals",
       *(f"-I{SOURCE / folder}" for folder in ["include", "src", "src/neon", "bench"])]
CPUS = {"cortex-a55": "A55", "cortex-a72": "A72"}
BYTES_PER_PASS = 64

# Kernel → its file, and the size of a root.
KERNELS = {
    "u16": ("u16", 1),
    "u32": ("u32", 2),
    "u64": ("u64", 4),
    "f32": ("f32", 4),
    "f64": ("f64", 8),
    "cabs": ("u32", 2),
}


def assembly_of(file: str) -> str:
    return subprocess.check_output([*GCC, SOURCE / file], text=True)


def main_loop(assembly: str, function: str) -> list[str]:
    """The shortest loop that stores four vectors."""
    body = assembly.split(f"\n{function}:\n")[1].split(".cfi_endproc")[0].splitlines()
    loops = []
    for end, line in enumerate(body):
        branch = re.fullmatch(r"\tb\w*\t(\.L\d+)", line)
        if branch and f"{branch[1]}:" in body[:end]:
            loop = body[body.index(f"{branch[1]}:"):end + 1]
            stored = " ".join(line for line in loop if re.match(r"\tst[rp]\t(?!.*sp)", line))
            if len(re.findall(r"\bq\d+", stored)) == BYTES_PER_PASS // 16 and "\tret" not in loop:
                loops.append([line for line in loop if re.match(r"\t[a-z]", line)])
    return min(loops, key=len)


def cycles_per_pass(loop: list[str], cpu: str) -> float:
    command = ["llvm-mca", "-mtriple=aarch64", f"-mcpu={cpu}", "-iterations=100"]
    report = subprocess.check_output(command, input="\n".join(loop), text=True)
    return int(report.split("Total Cycles:")[1].split()[0]) / 100


def sections() -> dict[str, str]:
    rivals = assembly_of("bench/rivals/vector.c")
    rows = []
    for kernel, (file, size) in KERNELS.items():
        loops = [main_loop(assembly_of(f"src/neon/{file}.c"), f"eosqr_neon_{kernel}")]
        loops += [main_loop(rivals, f"{kernel}_{rival}") for rival in ["sqrt", "rsqrt"]]
        roots = BYTES_PER_PASS / size
        counts = [[len(loop) / roots for loop in loops]]
        counts += [[cycles_per_pass(loop, cpu) / roots for loop in loops] for cpu in CPUS]
        rows.append([kernel, *(" / ".join(f"{n:.2f}" for n in three) for three in counts)])
    header = ["Type", "Instructions", *(f"{name} cycles" for name in CPUS.values())]
    return {"neon": pages.table(header, rows)}
