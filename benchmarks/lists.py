"""`batch` on 10,000 and 100,000 rows, in one process and in two; against the first release; and on a sparse sheet."""

import csv
import filecmp
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

from benchmarks.common import TORQUEFIT, Figure, duties, run_measured

RELEASE = "053b5db"
FAMILIES = ("veko", "indur", "sk", "spiderflex", "tyreflex", "hrc")
_ROOT = Path(__file__).parent.parent


def write_list(scratch: Path, rows: int) -> Path:
    with (path := scratch / f"drives-{rows}.csv").open("w", newline="") as stream:
        writer = csv.DictWriter(stream, ["power", "speed", "load", "shaft_driver"])
        writer.writeheader()
        writer.writerows(duties(rows, seed=4))
    return path


def _batch(drives: Path, family: str, out: Path, jobs: int = 1, command: list[str] = TORQUEFIT) -> tuple[float, float]:
    return run_measured([*command, "batch", str(drives), "--family", family, "--out", str(out), "--jobs", str(jobs)])


def _growth(scratch: Path, drives: Path) -> Iterator[Figure]:
    one, other = scratch / "one.csv", scratch / "two.csv"
    short, short_peak = _batch(write_list(scratch, 10_000), "veko", one)
    (long, long_peak), (two, two_peak) = _batch(drives, "veko", one), _batch(drives, "veko", other, jobs=2)
    assert filecmp.cmp(one, other, shallow=False)
    yield Figure(
        "batch, 100,000 rows against 10,000: time", f"{long / short:.1f} ×", f"{long:.1f} s against {short:.1f} s"
    )
    yield Figure(
        "the same: memory", f"{long_peak / short_peak:.2f} ×", f"{long_peak:.0f} MB against {short_peak:.0f} MB"
    )
    yield Figure(
        "batch --jobs 2, speed against --jobs 1", f"{long / two:.2f} ×", f"{two:.1f} s; {two_peak:.0f} MB a process"
    )


def install_release(scratch: Path) -> list[str]:
    """From the repository's history, into an environment of its own. Returns its command."""
    source, python = scratch / "release.zip", str(scratch / "release" / "bin" / "python")
    subprocess.run(["git", "archive", "--output", str(source), RELEASE], cwd=_ROOT, check=True)
    subprocess.run([sys.executable, "-m", "venv", str(scratch / "release")], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", str(source)], check=True)
    return [python, "-m", "torquefit"]


def _against_release(scratch: Path, drives: Path) -> Iterator[Figure]:
    release, out = install_release(scratch), scratch / "out.csv"
    for family in FAMILIES:
        (then, _), (now, _) = (_batch(drives, family, out, command=command) for command in (release, TORQUEFIT))
        measure = f"batch --family {family}, 100,000 rows: time against the first release"
        yield Figure(measure, f"{now / then:.2f} ×", f"{now:.1f} s against {then:.1f} s")


def sparse_sheet(scratch: Path) -> Iterator[Figure]:
    measured = []
    for last_row in (2, 1_048_575):
        with xlsxwriter.Workbook(path := scratch / "sparse.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["power", "speed"])
            sheet.write_row(1, 0, [4, 1450])
            sheet.write(last_row, 18, "x")
        measured.append(_batch(path, "veko", scratch / "out.csv"))
    (near, near_peak), (far, far_peak) = measured
    detail = f"{far:.1f} s and {far_peak:.0f} MB against {near:.1f} s and {near_peak:.0f} MB"
    yield Figure("batch, a stray cell in a sheet's last row against its third: time", f"{far / near:.2f} ×", detail)


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        drives = write_list(scratch, 100_000)
        yield from _growth(scratch, drives)
        yield from _against_release(scratch, drives)
        yield from sparse_sheet(scratch)
