"""The command `batch`, which selects for every drive in a list."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from torquefit.cli import common
from torquefit.cli.common import Builtin, FamilyName, Language, Libraries, Locale, Picks, Templates, Units
from torquefit.render.output import uninterrupted
from torquefit.wording import wording_for

if TYPE_CHECKING:
    from torquefit.batch.account import Part

Sheet = Annotated[str | None, typer.Option(help="Read only this sheet; by default, every visible sheet of drives.")]
_PREVIEWED_ROWS = 40


def _preview(parts: Iterable["Part"]) -> str:
    from torquefit.render.terminal import columns

    tables = ((part.title, common.drawn(columns(part.rows, part.header or None))) for part in parts)
    return "\n".join(f"{title}\n{table}" for title, table in tables)


@contextmanager
def _progress(total: int, watched: bool) -> Iterator[Callable[[], None]]:
    if not watched:
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # Rich would otherwise take over standard output, and with it results that are meant for a pipe.
    progress = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    try:
        with uninterrupted():  # Rich's thread inherits the blocked signals, so it never takes one from this thread.
            progress.start()
        yield partial(progress.advance, progress.add_task("Selecting", total=total))
    finally:
        progress.stop()


def batch(
    drives: Annotated[Path, typer.Argument(help="CSV, TSV, XLSX, XLS or ODS, one drive in each row or column.")],
    fill: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="Fills what the list leaves empty.")
    ] = None,
    family: FamilyName = None,
    pick: Picks = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help=".csv or .xlsx; else CSV is printed.")] = None,
    reports: Annotated[Path | None, typer.Option(metavar="DIR", help="Write a report per drive, and an index.")] = None,
    jobs: Annotated[int, typer.Option(min=1, max=64, help="Processes.")] = 1,
    sheet: Sheet = None,
    mapped: Annotated[
        list[str] | None,
        typer.Option(
            "--map",
            metavar="HEADER=INPUT",
            help="Settle a column: HEADER=INPUT, with a unit in square brackets if need be. HEADER= passes it through.",
        ),
    ] = None,
    ignore_unknown: Annotated[
        bool, typer.Option("--ignore-unknown", help="Pass through every column of figures that is not understood.")
    ] = False,
    reading: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Use the answers on columns in this file, and keep new ones there."),
    ] = None,
    best: Annotated[bool, typer.Option("--best", help="One row for each drive: the recommendation.")] = False,
    preview: Annotated[bool, typer.Option("--preview", help="Show how the list is read, and select nothing.")] = False,
    lang: Language = "en",
    units: Units = "metric",
    locale: Locale = None,
    templates: Templates = None,
    library: Libraries = None,
    builtin: Builtin = True,
) -> None:
    """Select for every drive in a list."""
    from torquefit.batch import question
    from torquefit.batch.account import Account
    from torquefit.batch.drive_list import DriveList
    from torquefit.batch.reading_file import ReadingFile
    from torquefit.batch.rows import Job, Result
    from torquefit.batch.run import run_batch
    from torquefit.cli.prompting import ask

    loaded = common.load(library, builtin)
    kept = ReadingFile.load(reading) if reading else None
    if kept:
        sheet, locale = sheet or kept.settings.get("sheet"), locale or kept.settings.get("locale")
    job = Job(family, common.pairs(fill or ()), common.picks(pick), lang, units, locale, reports, templates, best)
    job.check(loaded)
    common.resume_garbage_collection()
    settings: dict[str, Any] = {"fill": job.fill, "wording": wording_for(lang, units), "locale": locale}
    opened = partial(DriveList, drives, loaded, sheet, kept=kept.answers if kept else None, **settings)
    drive_list = opened(mapped=mapped or (), ignores_unknown=ignore_unknown)
    if prompts := sys.stdin is not None and sys.stdin.isatty() and sys.stderr.isatty() and not preview:
        answers, ignores = ask(drive_list)
        if answers or ignores:
            words, ignores = [*(mapped or ()), *answers], ignores or ignore_unknown
            drive_list = opened(mapped=words, ignores_unknown=ignores, warns_of_code_page=False)
    if kept and kept.keep(drive_list, sheet=sheet, locale=locale):
        common.complain(f"Wrote {reading}")
    elif prompts and not kept and (answers or ignores):
        common.complain(f"--reading FILE {drive_list.wording.say('list.way_keep')}")
    account = Account(drive_list)
    if preview:
        common.emit(_preview([*account.parts(_PREVIEWED_ROWS), account.first_drives()]), None)
    for notice in question.message(drive_list) if preview else account.notices(asks=not prompts):
        common.complain(notice)
    if preview:
        return
    statuses: Counter[str] = Counter()
    with _progress(drive_list.count, sys.stderr.isatty() and (out is not None or not sys.stdout.isatty())) as advance:

        def on_drive(rows: list[Result]) -> None:
            for row in rows:
                statuses[row["status"]] += 1
            advance()

        run_batch(drive_list, job, loaded, (tuple(library or ()), builtin), out, jobs, on_drive)
    tally = ", ".join(f"{statuses[status]} {status}" for status in ("feasible", "consult", "none", "error"))
    common.complain(f"{drive_list.count} drives; results: {tally}." + (f" Wrote {out}" if out else ""))
    if not statuses["feasible"]:
        raise typer.Exit(common.NOTHING_FITS)
