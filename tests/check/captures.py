"""Writes captures as each tool lays them out, from rows of (radicand, root). None is unknown."""

from reference import eosqr

# Their roots set and clear every bit, and EOSQR differs from the exact root on several.
RADICANDS = [40000, 7, 1000, 65535, 0, 300, 32760, 90, 16384, 1, 5000, 2100, 25, 12345, 600, 50000]

RADIX_OPTIONS = {16: "hex", 10: "dec", 2: "bin", 8: "oct"}
VIVADO_RADIXES = {"HEX": 16, "UNSIGNED": 10, "SIGNED": 10, "BINARY": 2, "OCTAL": 8}
SIGNALTAP_RADIXES = {"hex": 16, "unsigned decimal": 10, "signed decimal": 10, "binary": 2}


def rows_of(radicands=RADICANDS, rooter=eosqr, latency=0, fill=0):
    roots = [fill] * latency + [rooter(m) for m in radicands]
    return list(zip(radicands, roots))


def digits(value, width, radix, is_signed=False):
    """As a simulator prints it: of full length, unless it is decimal."""
    length = 1 if radix == 10 else -(-width // (radix.bit_length() - 1))
    if value is None:
        return "X" * length
    if is_signed and value >> (width - 1):
        value -= 1 << width
    return format(value, f"0{length}" + {16: "x", 10: "d", 2: "b", 8: "o"}[radix])


def lines(*texts):
    return "".join(text + "\n" for text in texts)


def plain(rows, header="radicand,root", separator=",", radixes=(10, 10), widths=(16, 8)):
    body = (separator.join(map(digits, row, widths, radixes)) for row in rows)
    return lines(*([header] if header else []), *body)


def vivado(rows, radixes=("HEX", "UNSIGNED"), widths=(16, 8), window=1 << 30, states_radix=True):
    def cell(value, width, radix):
        return digits(value, width, VIVADO_RADIXES[radix], radix == "SIGNED")

    names = f"soc_i/core/radicand[{widths[0] - 1}:0],soc_i/core/root[{widths[1] - 1}:0]"
    head = ["Sample in Buffer,Sample in Window,TRIGGER," + names]
    if states_radix:
        head.append("Radix - UNSIGNED,UNSIGNED,UNSIGNED," + ",".join(radixes))
    body = (
        f"{i},{i % window},{int(i % window == 0)}," + ",".join(map(cell, row, widths, radixes))
        for i, row in enumerate(rows)
    )
    return lines(*head, *body)


def signaltap(rows, radixes=("hex", "unsigned decimal"), widths=(16, 8)):
    def names(name, width):
        bits = (f"{name}[{bit}]" for bit in reversed(range(width)))
        return f"{name}[{width - 1}..0]", ", ".join(bits)

    def cells(value, width, radix):
        bus = digits(value, width, SIGNALTAP_RADIXES[radix], radix == "signed decimal")
        return ", ".join([bus.upper(), *digits(value, width, 2)])

    buses = list(map(names, ("eosqr:u1|radicand", "eosqr:u1|root"), widths))
    return lines(
        "Groups:",
        *(f"{bus} =, {bits},  {radix}" for (bus, bits), radix in zip(buses, radixes)),
        "",
        "Data:",
        "time unit: ns, " + "".join(f"{bus}, {bits}, " for bus, bits in buses),
        *(
            f"{10 * i}, " + ", ".join(map(cells, row, widths, radixes)) + ", "
            for i, row in enumerate(rows)
        ),
    )


def vcd(widths, steps):
    """A dump of the scope tb. The steps are 10 units apart, and each maps names to values."""
    codes = {name: chr(ord("!") + i) for i, name in enumerate(widths)}

    def change(name, value):
        bits = "x" if value is None else f"{value:b}"
        return bits + codes[name] if widths[name] == 1 else f"b{bits} {codes[name]}"

    head = [f"$var wire {width} {codes[name]} {name} $end" for name, width in widths.items()]
    body = (
        line
        for i, step in enumerate(steps)
        for line in (f"#{10 * i}", *(change(*item) for item in step.items()))
    )
    return lines("$scope module tb $end", *head, "$upscope $end", "$enddefinitions $end", *body)
