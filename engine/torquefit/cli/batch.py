"""The command batch."""

import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from torquefit.cli import common
from torquefit.cli.common import Builtin, FamilyName, Language, Libraries, Locale, Picks, Templates, Units

Sheet = Annotated[str | None, typer.Option(help="The workbook's sheet; by default the first with a header.")]


def batch(
    drives: Annotated[Path, typer.Argument(help="CSV, TSV, XLSX, XLS or ODS, one drive in each row.")],
    fill: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="Fills what the list leaves empty.")
    ] = None,
    family: FamilyName = None,
    pick: Picks = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help=".csv or .xlsx; else CSV is printed.")] = None,
    reports: Annotated[Path | None, typer.Option(metavar="DIR", help="Write a report per drive, and an index.")] = None,
    jobs: Annotated[int, typer.Option(min=1, max=64, help="Processes.")] = 1,
    sheet: Sheet = None,
    lang: Language = "en",
    units: Units = "metric",
    locale: Locale = None,
    templates: Templates = None,
    library: Libraries = None,
    builtin: Builtin = True,
) -> None:
    """Select for every drive in a list."""
    from rich.console import Console
    from rich.progress import Progress

    from torquefit.batch.drive_list import DriveList
    from torquefit.batch.rows import Job
    from torquefit.batch.run import run_batch

    loaded = common.load(library, builtin)
    job = Job(family, common.pairs(fill or ()), common.picks(pick), lang, units, locale, reports, templates)
    job.check(loaded)
    drive_list = DriveList(drives, loaded, sheet, job.fill)
    for notice in drive_list.notices:
        common.complain(notice)
    common.resume_garbage_collection()
    statuses: Counter[str] = Counter()
    results = run_batch(drive_list, job, loaded, (tuple(library or ()), builtin), out, jobs)
    watched = sys.stderr.isatty() and (out is not None or not sys.stdout.isatty())
    # Rich would otherwise take over standard output, and with it results that are meant for a pipe.
    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False, disable=not watched) as progress:
        task = progress.add_task("Selecting", total=drive_list.count)
        for rows in results:
            statuses.update(row["status"] for row in rows)
            progress.advance(task)
    tally = ", ".join(f"{statuses[status]} {status}" for status in ("feasible", "consult", "none", "error"))
    common.complain(f"{drive_list.count} drives; results: {tally}." + (f" Wrote {out}" if out else ""))
    if not statuses["feasible"]:
        raise typer.Exit(common.NOTHING_FITS)
