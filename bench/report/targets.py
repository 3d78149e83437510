"""The ratios that the kernels aim for, and whether a run met them."""

import pages
from speed import MEMORY, Case, Results

# Type, contender, rival and size → the least ratio on each back end. Size 0 is in L1.
TARGETS: dict[tuple[str, str, str, int], dict[str, float]] = {
    ("u16", "eosqr", "sqrt", 0): {"scalar": 1.1, "sse4.1": 2.2, "avx2": 2.2, "avx512": 3.5},
    ("u16", "eosqr_inline", "sqrt", 0): {"scalar": 1.1},
    ("u16", "eosqr", "eras", 0): {"scalar": 5},
    ("u16", "eosqr", "rsqrt", 0): {"sse4.1": 1.0, "avx2": 1.0, "avx512": 1.25},
    ("u16", "eosqr", "sqrt", 64): {"avx2": 1.0, "avx512": 1.0},
    ("u16", "eosqr", "copy", MEMORY): {"avx2": 0.85, "avx512": 0.9},
    ("u32", "eosqr", "sqrt", 0): {"sse4.1": 1.2, "avx2": 1.5, "avx512": 2.2},
    ("u64", "eosqr", "sqrt", 0): {"avx2": 1.2, "avx512": 2.0},
    ("f32", "eosqr", "sqrt", 0): {"avx2": 1.4, "avx512": 1.7},
    ("f64", "eosqr", "sqrt", 0): {"avx2": 2.2, "avx512": 2.5},
    ("u16", "eosqr_exact", "sqrt", 0): {"avx2": 1.7, "avx512": 1.7},
    ("u32", "eosqr_exact", "sqrt_f64", 0): {"avx2": 1.7, "avx512": 1.7},
    ("cabs", "eosqr", "sqrt", 0): {"avx2": 1.2, "avx512": 1.5},
}


def verdicts(results: Results) -> str:
    rows = []
    for (kind, contender, rival, n), by_backend in TARGETS.items():
        for backend, target in by_backend.items():
            name = f"{kind} {contender} / {rival}, {backend}" + (f", n = {n}" if n else "")
            if backend in results.backends:
                ratio = results.ratio(Case(kind, backend, contender, n=n), rival)
                rows.append([name, target, f"{ratio:.2f}", "met" if ratio >= target else "MISSED"])
            else:
                rows.append([name, target, "", "skipped"])
    return pages.table(["Ratio", "Target", "Measured", ""], rows)
