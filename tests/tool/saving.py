"""The ways in which editors, spreadsheets and Windows save one and the same text."""

# Name → what it does to the text of any file.
ENCODINGS = {
    "plain": lambda text: text.encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16LE": lambda text: ("\ufeff" + text).encode("utf-16-le"),
    "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16LE unmarked": lambda text: text.encode("utf-16-le"),
    "UTF-16BE unmarked": lambda text: text.encode("utf-16-be"),
}


def each_line(change):
    return lambda text: "".join(change(line) + "\n" for line in text.splitlines())


# These suit any file, and are listed in an order in which they can be combined.
LINE_HABITS = {
    "upper case": str.upper,
    "lower case": str.lower,
    "padded lines": each_line(lambda line: f"  {line} "),
    "blank lines": lambda text: "\n" + text.replace("\n", "\n\n"),
    "no final newline": lambda text: text.rstrip("\n"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\r\n", "\n").replace("\n", "\r"),
}

# These suit a table with commas and no quotes.
TABLE_HABITS = {
    "semicolons": lambda text: text.replace(",", ";"),
    "tabs": lambda text: text.replace(",", "\t"),
    "padded cells": lambda text: text.replace(",", " , "),
    "quoted cells": each_line(lambda line: ",".join(f'"{cell}"' for cell in line.split(","))),
    "trailing commas": each_line(lambda line: line + ",,"),
    "empty rows": lambda text: text.replace("\n", "\n,,\n"),
    "title": lambda text: "Prüfung der Platine 3\n\n" + text,
    "title with numbers": lambda text: "Run 12 2024\n" + text,
}


def saved_forms(text, is_table=True):
    """Yields a name and the bytes for each way of saving the text."""
    for name, encode in ENCODINGS.items():
        yield name, encode(text)
    for name, change in {**LINE_HABITS, **(TABLE_HABITS if is_table else {})}.items():
        yield name, change(text).encode()
