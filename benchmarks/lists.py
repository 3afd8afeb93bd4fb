"""`batch` from CSV to CSV, against the last release."""

import csv
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.common import Duty, Figure, duties, mixed_duties
from benchmarks.release import release_python, side_by_side


def write_list(path: Path, rows: Iterable[Duty]) -> Path:
    drives = list(rows)
    with path.open("w", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(name for duty in drives for name in duty)))
        writer.writeheader()
        writer.writerows(drives)
    return path


def batch(drives: Path, family: str | None, out: Path, jobs: int = 1, python: str = sys.executable) -> list[str]:
    """The command for one family, or with None for the recommendation."""
    chosen = ["--family", family] if family else ["--best"]
    return [python, "-m", "torquefit", "batch", str(drives), *chosen, "--out", str(out), "--jobs", str(jobs)]


def _rows(path: Path) -> int:
    with path.open(newline="", encoding="utf-8") as stream:
        return sum(1 for _ in csv.DictReader(stream))


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        outs = {release_python(): Path(folder, "then.csv"), sys.executable: Path(folder, "now.csv")}
        for family, kind, generate, rows in (
            (None, "mixed duties", mixed_duties, 1_000),
            (None, "mixed duties", mixed_duties, 5_000),
            (None, "the same inputs", duties, 1_000),
            ("tyreflex", "the same inputs", duties, 10_000),
            ("veko", "the same inputs", duties, 10_000),
        ):
            drives = write_list(Path(folder, "drives.csv"), generate(rows, seed=4))
            then, now = side_by_side([batch(drives, family, out, python=one) for one, out in outs.items()])
            assert list(map(_rows, outs.values())) == [rows, rows]
            measure = f"batch for {family or '--best'}, {rows:,} rows of {kind}: speed against the last release"
            detail = f"{now.seconds:.0f} s against {then.seconds:.0f} s; {now.megabytes:.0f} MB"
            yield Figure(measure, f"{then.seconds / now.seconds:.2f} ×", detail)
