"""Where each fuzzer starts: a line of options, and then the files that they name."""

import captures

ROWS = captures.rows_of(captures.RADICANDS[:6])
NARROW = captures.rows_of([0, 3, 9, 15])
SEPARATOR = "\x1c"

TABLES = [
    ("a", captures.plain(ROWS)),
    ("a --json --exact", "Run 1 2\n" + captures.plain(ROWS, '"in";"out"', ";")),
    ("a --input-radix hex --output-radix bin", captures.plain(ROWS, "", " ", (16, 2))),
    ("a --latency 2", captures.vivado(ROWS, ("SIGNED", "OCTAL"), window=3)),
    ("a --rooter olsr --input-radix hex", captures.vivado(ROWS, states_radix=False)),
    ("a --json", captures.signaltap([(None, None), *NARROW], widths=(4, 2))),
    ("a --input 1 --output q --valid ok --width 9", "d\tq\tok\n0x10\t8'd4\t1\n9\tz\ttrue\n"),
    ("a", "# run -all\n# 16 4\n# x x\n# ** Note: $finish\n"),
    ("a", 'Sample in Buffer,t[7:0],radicand,root\nRadix - HEX,ASCII,HEX,HEX\n0,""",9,3\n'),
]

MEMORIES = [
    ("a b --latency 1", f"@0 10 /* a */ 9 // b\n{SEPARATOR}xx\n4\n3\n"),
    ("a", "// eosqr vectors --width 8\n10 04\nff 0f\n"),
    ("a --json", "; c\nmemory_initialization_radix=16;\nmemory_initialization_vector=9,3,\n4,2;"),
    ("a", "WIDTH=8;DEPTH=4;ADDRESS_RADIX=UNS;\nCONTENT BEGIN\n0 : 9 3;\n2 : 4 2; -- c\nEND;"),
    ("a b", f"WIDTH=8;DATA_RADIX=DEC; % c %\nCONTENT BEGIN [0..1] : -1; END;{SEPARATOR}f f"),
]

NUMBERS = [
    ("--in a", "Title\nvalue\n16, 0xff; 0b1 # note\n\"4.00\" 18446744073709551615\n1,234\n"),
    ("--type f32", "2.5 1e-45 -0 inf nan 0x1p-149\n"),
    ("--type f64 --exact", "1e300\t5e-324\n0.0001\n"),
    ("--type u16 4 -4 -- 9", ""),
    ("--raw --type u32 --exact", "01234567"),
    ("--raw --type f64", "01234567"),
    ("--type f64", 'sep=;\n;a;b\n;2,5;"1.234,5"\n\n;1\u00a0941;1,234\n'),
    ("--column energy", 'Title\n""\nname,energy\n"a\n""b""",1.941E+03\n#1,#N/A\n'),
    ("--column 2", "# x y\nalpha 4\nbeta 9\n#####\n"),
    ("--out a.npy", "\t4 9\t16\n\t1'234\t$5\n"),
    ("--raw --type u16 --force", "RIFF0123WAVE"),
]


def npy(options, descr, fortran_order, shape):
    header = repr({"descr": descr, "fortran_order": fortran_order, "shape": shape})
    return f"{options}\n\x93NUMPY\1\0{chr(len(header))}\0{header}{'0' * 24}".encode("latin-1")


ARRAYS = [
    npy("--exact", ">i2", True, (2, 3, 2)),
    npy("--out a.npy", "<f8", False, (3,)),
    npy("--raw", "|u1", True, (4, 6)),
]


def encoded(cases):
    for options, text in cases:
        for encoding in ("utf-8", "utf-16"):
            files = (part.encode(encoding) for part in text.split(SEPARATOR))
            yield f"{options}\n".encode() + SEPARATOR.encode().join(files)


# Name → the command, and the test cases.
FUZZERS = {
    "tables": ("check", list(encoded(TABLES))),
    "memories": ("check", list(encoded(MEMORIES))),
    "numbers": ("sqrt", [*encoded(NUMBERS), *ARRAYS]),
}
