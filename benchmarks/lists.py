"""`batch` on 10,000 and 100,000 rows, in one process and in two."""

import csv
import filecmp
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.common import TORQUEFIT, Figure, duties, run_measured


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:

        def batch(rows: int, jobs: int) -> tuple[float, float]:
            drives, out = Path(scratch, "drives.csv"), Path(scratch, f"{rows}-{jobs}.csv")
            with drives.open("w", newline="") as stream:
                writer = csv.DictWriter(stream, ["power", "speed", "load", "shaft_driver"])
                writer.writeheader()
                writer.writerows(duties(rows, seed=4))
            return run_measured(
                [*TORQUEFIT, "batch", str(drives), "--family", "veko", "--out", str(out), "--jobs", str(jobs)]
            )

        (short, short_peak), (long, long_peak), (two, two_peak) = batch(10_000, 1), batch(100_000, 1), batch(100_000, 2)
        assert filecmp.cmp(Path(scratch, "100000-1.csv"), Path(scratch, "100000-2.csv"), shallow=False)
    yield Figure(
        "batch, 100,000 rows against 10,000: time", f"{long / short:.1f} ×", f"{long:.1f} s against {short:.1f} s"
    )
    yield Figure(
        "the same: memory", f"{long_peak / short_peak:.2f} ×", f"{long_peak:.0f} MB against {short_peak:.0f} MB"
    )
    yield Figure(
        "batch --jobs 2, speed against --jobs 1", f"{long / two:.2f} ×", f"{two:.1f} s; {two_peak:.0f} MB a process"
    )
