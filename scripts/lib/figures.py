"""Regenerates the tables and pictures of docs/evaluation.md."""

import argparse
import csv
import json
import os
import pathlib
import subprocess
import sys
import tempfile
from typing import Any

import pages

Report = dict[str, dict[str, Any]]

PAGE, IMAGES = pages.DOCS / "evaluation.md", pages.DOCS / "images"
FASHION = pathlib.Path("/usr/share/datasets/fashion-mnist")
ALL = ("--rooter", "all")

# The paper's NMED and MRED in percent, MED, largest error and MSE.
PAPER_ERRORS = {
    "eosqr": "0.4741 0.7447 1.2091 3 2.279",
    "axsr3-10": "0.4822 1.5461 1.2291 14 3.243",
    "axsr3-12": "1.6861 4.7310 4.3019 30 32.68",
    "lesq-ec": "2.6819 4.0257 6.7822 21 75.459",
    "mahsqr-4": "0.4819 0.9417 1.2217 3 2.389",
    "mahsqr-6": "0.9849 1.9158 2.5096 7 9.599",
    "olsr": "1.0889 1.7798 2.7798 11 15.879",
    "tsosqr": "1.1850 1.9120 3.0480 11 18.72",
}
# Its Sobel PSNR on each of these, then its SSIM on the first.
CLASSICS = ["pirate", "cameraman", "barbara", "house", "peppers-gray"]
PAPER_SOBEL = {
    "eosqr": "49.61 50.58 48.79 50.64 49.73 0.985",
    "axsr3-10": "34.71 33.27 35.92 33.01 35.45 0.984",
    "axsr3-12": "26.36 24.19 27.14 24.43 26.83 0.843",
    "lesq-ec": "36.76 38.29 35.32 38.46 37.37 0.970",
    "mahsqr-4": "44.66 45.04 44.69 44.92 44.62 0.965",
    "mahsqr-6": "39.17 40.66 39.21 40.21 39.24 0.942",
    "olsr": "42.51 44.17 41.33 45.65 44.10 0.959",
    "tsosqr": "42.22 43.88 40.93 43.83 42.87 0.956",
}
# Its K-means PSNR and SSIM, and its KNN accuracy in percent, MAE and MSE.
PAPER_KMEANS = {"eosqr": "30.21 0.862", "axsr3-10": "28.34 0.831", "mahsqr-4": "29.94 0.857"}
PAPER_KNN = {
    "eosqr": "8.6 1.52 3.22",
    "eras": "8.7 0 0",
    "axsr3-10": "8.1 2.46 9.35",
    "mahsqr-4": "8.3 1.87 3.82",
}


def eosqr(*arguments: object) -> Report:
    command = [os.environ["EOSQR"], *map(str, arguments), "--json"]
    result = subprocess.run(command, stdout=subprocess.PIPE)
    if result.returncode:
        sys.exit(result.returncode)
    return {row["rooter"]: row for row in json.loads(result.stdout)}


def table(header: list[str], rows: dict[str, list[str]]) -> str:
    def label(name: str) -> str:
        return name + " †" * (name in PAPER_ERRORS and name != "eosqr")

    return pages.table(header, [[label(name), *cells] for name, cells in rows.items()])


def beside(ours: list[str], papers: str) -> list[str]:
    return [f"{a} / {b}" for a, b in zip(ours, papers.split())] if papers else ours


def scores(row: dict[str, Any]) -> list[str]:
    return ["∞" if row["psnr"] is None else f"{row['psnr']:.2f}", f"{row['ssim']:.4f}"]


def errors() -> str:
    def cells(row: dict[str, Any]) -> list[str]:
        means = (100 * row["nmed"], 100 * row["mred"], row["med"])
        return [*(f"{mean:.4f}" for mean in means), str(row["ed_max"]), f"{row['mse']:.3f}"]

    report = eosqr("errors", *ALL, "--plot", IMAGES / "errors.svg")
    rows = {name: beside(cells(report[name]), paper) for name, paper in PAPER_ERRORS.items()}
    rows["eosqr, 32 bits"] = cells(eosqr("errors", "--width", 32)["eosqr"])
    return table(["Rooter", "NMED, %", "MRED, %", "MED", "Largest", "MSE"], rows)


def cem() -> str:
    report = eosqr("cem", "--plot", IMAGES / "cem.svg")
    del report["eras"]

    def order(basis: str) -> list[str]:
        return sorted(report, key=lambda name: -float(report[name][basis]["cem"]))

    def verdict(basis: str) -> list[str]:
        first, second = order(basis)[:2]
        lead = report[first][basis]["cem"] / report[second][basis]["cem"]
        moved = [a for a, b in zip(order(basis), order("paper")) if a != b]
        answer = f"No: {', '.join(moved)} move" if moved else "Yes"
        return [first, f"{lead:.2f} × {second}", "" if basis == "paper" else answer]

    with open(pages.DOCS / "synthesis.csv", encoding="utf-8") as file:
        designs = {(row["design"], row["width"]): row for row in csv.DictReader(file)}
    plain, folded = designs["eosqr_reference", "16"], report["eosqr"]["synthesis"]
    cost = int(plain["luts"]) * float(plain["toggles"]) * float(plain["delay_ns"])
    score = folded["cem"] * folded["luts"] * folded["pdp"] / cost
    rank = 1 + sum(report[name]["synthesis"]["cem"] > score for name in report if name != "eosqr")
    rows = {f"`{basis}`": verdict(basis) for basis in ("paper", "measured", "synthesis")}
    return table(["Basis", "First", "Lead", "Does the paper's ranking survive?"], rows) + (
        "\nEOSQR's place in the last row depends on the folded circuit in `hdl/rtl/eosqr.v`. The\n"
        f"rule as the paper writes it, `eosqr_reference`, scores {score:#.3g} and would rank "
        f"{rank} of {len(report)}.\n"
    )


def photograph(scratch: pathlib.Path) -> str:
    files = IMAGES / "photograph.jpg", scratch / "out.png"
    sobel = eosqr("sobel", *files, *ALL, "--sheet", scratch / "sobel.png")
    kmeans = eosqr("kmeans", *files, *ALL, "--sheet", scratch / "kmeans.png")
    for name in ("sobel", "kmeans"):
        sheet, picture = str(scratch / f"{name}.png"), str(IMAGES / f"{name}.jpg")
        subprocess.run(["convert", sheet, "-resize", "1032", "-quality", "80", picture], check=True)
    rows = {name: scores(sobel[name]) + scores(kmeans[name]) for name in sobel}
    return table(["Rooter", "Sobel PSNR", "Sobel SSIM", "K-means PSNR", "K-means SSIM"], rows)


def sobel(folder: pathlib.Path, scratch: pathlib.Path) -> str:
    runs = [eosqr("sobel", folder / f"{name}.png", scratch / "out.png", *ALL, "--sheet",
                  scratch / "sheet.png") for name in CLASSICS]
    rows = {
        name: beside([*(scores(run[name])[0] for run in runs), scores(runs[0][name])[1]], paper)
        for name, paper in PAPER_SOBEL.items()
    }
    return table(["Rooter", *CLASSICS, "SSIM, pirate"], rows)


def kmeans(folder: pathlib.Path, scratch: pathlib.Path) -> str:
    files = folder / "peppers.png", scratch / "out.png", "--sheet", scratch / "sheet.png"
    runs = [eosqr("kmeans", *files, *ALL, "--seed", seed) for seed in range(10)]
    rows = {}
    for name in ("eras", *PAPER_KMEANS):
        psnrs = [run[name]["psnr"] for run in runs]
        spread = f"{min(psnrs):.2f} to {max(psnrs):.2f}"
        rows[name] = [*beside(scores(runs[0][name]), PAPER_KMEANS.get(name, "")), spread]
    return table(["Rooter", "PSNR", "SSIM", "PSNR, seeds 0 to 9"], rows)


def idx_pair(folder: pathlib.Path, part: str) -> list[pathlib.Path]:
    return [folder / f"{part}-{kind}-ubyte.gz" for kind in ("images-idx3", "labels-idx1")]


def mnist(folder: pathlib.Path) -> str:
    full, scaled, wrapped = (
        eosqr("knn", *idx_pair(folder, "t10k"), "--holdout", 1000, *ALL, "--distance", form)
        for form in ("full", "scaled", "wrapped")
    )
    rows = {}
    for name, paper in PAPER_KNN.items():
        ours = [f"{100 * r[name]['accuracy']:.1f}" if name in r else "" for r in (full, scaled)]
        row = wrapped[name]
        ours_wrapped = [f"{100 * row['accuracy']:.1f}", f"{row['mae']:.2f}", f"{row['mse']:.2f}"]
        rows[name] = ours + beside(ours_wrapped, paper)
    header = ["Rooter", "Full, %", "Scaled, %", "Wrapped, %", "Wrapped MAE", "Wrapped MSE"]
    return table(header, rows)


def fashion() -> str:
    files = *idx_pair(FASHION, "train"), *idx_pair(FASHION, "t10k")
    rows = {}
    for form in ("full", "scaled"):
        for name, row in eosqr("knn", *files, *ALL, "--distance", form).items():
            rows[f"{name}, full" if form == "full" else name] = [
                f"{100 * row['accuracy']:.2f}", str(row["changed"]),
                f"{row['mae']:.2f}", f"{row['mse']:.2f}", str(row["max_error"]),
            ]
    return table(["Rooter", "Accuracy, %", "Predictions changed", "MAE", "MSE", "Largest"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/figures", description=__doc__)
    parser.add_argument("--classics", type=pathlib.Path, metavar="FOLDER",
                        help=f"has {', '.join(CLASSICS)} and peppers, each as .png")
    parser.add_argument("--mnist", type=pathlib.Path, metavar="FOLDER",
                        help="has t10k-images-idx3-ubyte.gz and t10k-labels-idx1-ubyte.gz")
    options = parser.parse_args()

    sections = {}
    with tempfile.TemporaryDirectory() as folder:
        scratch = pathlib.Path(folder)
        if options.classics:
            sections["sobel"] = sobel(options.classics, scratch)
            sections["kmeans"] = kmeans(options.classics, scratch)
        if options.mnist:
            sections["mnist"] = mnist(options.mnist)
        sections.update(errors=errors(), cem=cem(), photograph=photograph(scratch))
    sections["fashion"] = fashion()
    pages.update(PAGE, "scripts/figures", sections)
    print(f"Updated the pictures, and in {PAGE} the tables: {', '.join(sections)}")


if __name__ == "__main__":
    main()
