"""Estimates for CPUs that are not at hand, from llvm-mca's models of each kernel's main loop."""

import functools
import re
import subprocess
from typing import NamedTuple

import pages
from main_loop import Loop, functions_in, main_loop

SOURCE = pages.DOCS.parent
X86_FLAGS = ["-fschedule-insns", "-fsched-pressure", "-mfma"]
RIVAL_FLAGS: dict[str, list[str]] = {
    "avx2": [*X86_FLAGS, "-mavx2"],
    "avx512": [*X86_FLAGS, *(f"-mavx512{part}" for part in ["f", "bw", "dq", "vbmi"])],
    "neon": [],
}


class Cpu(NamedTuple):
    name: str
    model: str
    backend: str
    divider_model: str = ""  # where its own model has no divider


CPUS = [
    Cpu("Skylake", "skylake", "avx2"),
    Cpu("Alder Lake", "alderlake", "avx2", divider_model="icelake-server"),
    Cpu("Zen 3", "znver3", "avx2"),
    Cpu("Ice Lake", "icelake-server", "avx512"),
    Cpu("Sapphire Rapids", "sapphirerapids", "avx512", divider_model="icelake-server"),
    Cpu("Zen 4", "znver4", "avx512"),
    Cpu("A55", "cortex-a55", "neon"),
    *(Cpu(core, f"neoverse-{core.lower()}", "neon") for core in ["N1", "N2", "V1", "V2"]),
]

# The type in the rivals' names → its name in the library, and the size of a root.
TYPES = {
    "u16": ("u16", 1),
    "u32": ("u32", 2),
    "u64": ("u64", 4),
    "f32": ("f32", 4),
    "f64": ("f64", 8),
    "cabs": ("cabs_i16", 2),
    "hypot": ("hypot_i16", 2),
    "cabs_u8": ("cabs_u8", 2),
    "cabs_i8": ("cabs_i8", 2),
}

Kernel = tuple[str, str]  # a type and a contender


def functions_of(backend: str) -> dict[str, str]:
    """The back end's kernels, and its rivals."""
    target = "aarch64" if backend == "neon" else "x86_64"
    gcc = [f"{target}-linux-gnu-gcc", "-O3", "-S", "-dA", "-o", "-", "-Iinclude", "-Ibench"]
    commands = [[*gcc, f"src/{backend}/kernels.c"],
                [*gcc, *RIVAL_FLAGS[backend], "-DRIVALS=rivals", "bench/rivals/vector.c"]]
    return functions_in("".join(subprocess.check_output(command, text=True, cwd=SOURCE)
                                for command in commands))


@functools.cache
def loops_of(backend: str) -> dict[Kernel, Loop]:
    functions = functions_of(backend)
    names = {}
    for kind, (kernel, _) in TYPES.items():
        names[kind, "eosqr"] = f"eosqr_{backend}_{kernel}"
        names[kind, "eosqr_exact"] = f"eosqr_{backend}_exact_{kernel}"
        names |= {(kind, rival): f"{kind}_{rival}" for rival in ["rsqrt", "sqrt"]}
    return {key: main_loop(functions, name) for key, name in names.items() if name in functions}


def simulate(loops: list[str], backend: str, model: str) -> list[float]:
    """The cycles for one pass of each."""
    triple = "aarch64" if backend == "neon" else "x86_64"
    command = ["llvm-mca-19", f"-mtriple={triple}", f"-mcpu={model}", "-iterations=100",
               "-instruction-info=0", "-resource-pressure=0"]
    regions = "".join(f"# LLVM-MCA-BEGIN\n{loop or 'nop'}\n# LLVM-MCA-END\n" for loop in loops)
    # gcc writes a byte with its sign extended, which LLVM's assembler refuses.
    regions = re.sub(r"(movi\tv\d+\.\d+b, 0x)f{14}", r"\1", regions)
    if model == "cortex-a55":
        # The model charges the reciprocal root's estimate and step as whole square roots.
        regions = regions.replace("frsqrt", "frecp")
    report = subprocess.check_output(command, input=regions, text=True)
    return [int(cycles) / 100 for cycles in re.findall(r"Total Cycles: +(\d+)", report)]


def roots_alone(loop: str) -> str:
    roots = re.findall(r"(vsqrtp[sd])\t.*%(.mm)\d+", loop)
    return "\n".join(f"{mnemonic} %{width}0, %{width}1" for mnemonic, width in roots)


@functools.cache
def cycles_per_root(cpu: Cpu) -> dict[Kernel, float]:
    loops = loops_of(cpu.backend)
    texts = ["\n".join(loop.instructions) for loop in loops.values()]
    cycles = simulate(texts, cpu.backend, cpu.model)
    if cpu.divider_model:
        divider = simulate([roots_alone(text) for text in texts], cpu.backend, cpu.divider_model)
        cycles = [max(both) for both in zip(cycles, divider)]
    return {key: each / roots_in(key, loops[key]) for key, each in zip(loops, cycles, strict=True)}


def roots_in(kernel: Kernel, loop: Loop) -> int:
    return loop.bytes_stored // TYPES[kernel[0]][1]


def speed_ups(cpu: Cpu, kind: str) -> str:
    cycles = cycles_per_root(cpu)
    return "/".join(f"{cycles[kind, 'sqrt'] / cycles[kind, each]:.1f}" if (kind, each) in cycles
                    else "-" for each in ["eosqr", "eosqr_exact", "rsqrt"])


def sections(cpus: list[Cpu]) -> dict[str, str]:
    rows = [[f"{cpu.name}, {cpu.backend}", *(speed_ups(cpu, kind) for kind in TYPES)]
            for cpu in cpus]
    return {"estimates": pages.table(["Estimate", *TYPES], rows)}


def details(cpus: list[Cpu]) -> str:
    """For tuning."""
    backends = list(dict.fromkeys(cpu.backend for cpu in cpus))
    rows = []
    for kernel in loops_of(backends[0]):
        loops = [loops_of(backend)[kernel] for backend in backends]
        rows.append([" ".join(kernel),
                     *(f"{len(loop.instructions)} for {roots_in(kernel, loop)}" for loop in loops),
                     *(f"{16 * cycles_per_root(cpu)[kernel]:.1f}" for cpu in cpus)])
    return ("Instructions for roots in one pass of each main loop, then cycles for 16 roots:\n\n"
            + pages.table(["", *backends, *(cpu.name for cpu in cpus)], rows))
