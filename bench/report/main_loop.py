"""Finds a function's main loop in the assembly that gcc -S -dA writes.

That names each basic block, and gives the odds of each way out of it. Following the likeliest ways
leaves out the rare paths, such as the one for negative floats. Of the loops that remain, the main
one stores the most.
"""

import re
from typing import NamedTuple

REGISTER_BYTES = {"x": 16, "y": 32, "z": 64}


class Block(NamedTuple):
    instructions: list[str]
    successors: list[int]  # the likeliest first


class Loop(NamedTuple):
    instructions: list[str]
    bytes_stored: int


def functions_in(assembly: str) -> dict[str, str]:
    return dict(re.findall(r"^([A-Za-z_][\w.]*):\n\.LFB(.*?)\.cfi_endproc", assembly, re.M | re.S))


def blocks_of(body: str) -> dict[int, Block]:
    blocks = {}
    for number, text in re.findall(r" BLOCK (\d+)(.*?)(?= BLOCK |\Z)", body, re.S):
        exits = re.findall(r"(\d+) \[(always|[\d.]+)", "".join(re.findall(r" SUCC:.*", text)))
        exits.sort(key=lambda way: -float(way[1].replace("always", "100")))
        instructions = re.findall(r"^\t([a-z].*)", text, re.M)
        blocks[int(number)] = Block(instructions, [int(target) for target, _ in exits])
    return blocks


def bytes_stored_by(instruction: str) -> int:
    """Whole vectors only, and no spills."""
    if re.search(r"%r[sb]p\)|\[(sp|x29)", instruction) and not re.search(r"%rbp,", instruction):
        return 0
    if store := re.fullmatch(r"v?mov(dq[au]\d*|[au]p[sd])\t%([xyz])mm\d+, .*\)", instruction):
        return REGISTER_BYTES[store[2]]
    if re.match(r"st(r|ur|p)\tq", instruction):
        return 32 if instruction.startswith("stp") else 16
    return 0


def likeliest_loop(blocks: dict[int, Block], start: int) -> Loop:
    """From a block back to itself. It is empty if the likeliest path does not come back."""
    path = [start]
    while (ways := blocks[path[-1]].successors) and start not in ways and ways[0] not in path:
        path.append(ways[0])
    instructions = [each for number in path for each in blocks[number].instructions]
    if start not in ways or any(re.match(r"(call|bl)\t", each) for each in instructions):
        return Loop([], 0)
    return Loop(instructions, sum(map(bytes_stored_by, instructions)))


def loops_of(functions: dict[str, str], name: str) -> list[Loop]:
    """With those of the functions that it calls."""
    blocks = blocks_of(functions[name])
    # A loop's first block is the target of the jump that closes it.
    heads = re.findall(r" BLOCK (\d+).*\n.* PRED:.*DFS_BACK", functions[name])
    loops = [likeliest_loop(blocks, int(head)) for head in heads]
    for callee in re.findall(r"^\t(?:call|jmp|bl|b)\t([A-Za-z_][\w.]*)", functions[name], re.M):
        if callee in functions and callee != name:
            loops += loops_of(functions, callee)
    return loops


def main_loop(functions: dict[str, str], name: str) -> Loop:
    loops = [loop for loop in loops_of(functions, name) if loop.bytes_stored]
    if not loops:
        raise SystemExit(f"scripts/bench: {name} has no loop that stores a vector")
    return min(loops, key=lambda loop: (-loop.bytes_stored, len(loop.instructions)))
