"""Runs a drive list through the selection, and writes the results in the order of the list."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from torquefit.api import Library
from torquefit.batch import plant
from torquefit.batch.account import Account
from torquefit.batch.drive_list import DriveList
from torquefit.batch.orders import Orders
from torquefit.batch.rows import COLUMNS, ERROR, Job, Outcome, Result, RowSelector
from torquefit.batch.workers import Entry, Origin, in_parallel
from torquefit.batch.writers import is_workbook_name, result_writer
from torquefit.duty.values import quoted
from torquefit.library.shop import has_price_list
from torquefit.render.output import whole_folder, write_text
from torquefit.results.configuration import Offer

_CHUNK = 200


def _header(own: list[str], theirs: list[str]) -> list[str]:
    header, taken = list(own), set(own)
    for title in theirs:
        while title.casefold() in taken:
            title += " (input)"
        header.append(title)
        taken.add(title.casefold())
    return header


def _write_index(job: Job, folder: Path, rows: list[Result], drives: DriveList) -> None:
    from torquefit.render.templating import render

    page = render(
        "index",
        "html",
        drives.wording,
        job.templates,
        rows=rows,
        source=drives.path.name,
        shop=drives.language.model.shop,
    )
    write_text(folder / "index.html", page)


def run_batch(
    drives: DriveList,
    job: Job,
    library: Library,
    origin: Origin,
    out: Path | None,
    processes: int,
    on_drive: Callable[[list[Result]], None],
) -> None:
    """Selects for every drive and writes the results. The output files appear only when the last drive is done."""
    has_markings, say = any(table.reader.has_markings for table in drives.tables), drives.wording.say
    own = [*COLUMNS, *(plant.COLUMNS if has_markings else ()), *(["report"] if job.reports else [])]
    own += list(Offer.FIELDS) if has_price_list(shop := library.selector.model.shop) else []
    own += ["sheet"] * (len(drives.sheets) > 1)
    orders, installed, indexed = Orders(drives.wording, shop), plant.Plant(), list[Result]()
    with ExitStack() as stack:
        reports = stack.enter_context(whole_folder(job.reports, [drives.path])) if job.reports else None
        job = replace(job, reports=reports, names_parts=is_workbook_name(out))
        select = RowSelector(job, library)
        header, count = _header(own, drives.titles), drives.count * (1 if job.best else len(select.families))
        writer = stack.enter_context(result_writer(out, drives, header, count))
        done: Iterator[tuple[Entry, Outcome]]
        if processes == 1:
            done = ((entry, select(entry[0])) for entry in drives.drives())
        else:
            size = max(1, min(_CHUNK, drives.count // (4 * processes)))
            done = stack.enter_context(in_parallel(drives.drives(), job, origin, processes, size))
        for (drive, cells), (rows, proposal) in done:
            cells, changes = writer.prepare(cells)
            notes = [say(f"list.{change}", column=quoted(drives.titles[place])) for place, change in changes]
            for row in rows:
                row["sheet"] = drive.sheet
                if notes:
                    row["notes"] = " ".join(filter(None, (row.get("notes"), *notes)))
                writer.write(list(map(row.get, own)), cells)
            if job.names_parts:
                is_faulty = all(row["status"] == ERROR for row in rows)
                is_adequate = any(row.get("verdict") == "adequate" for row in rows)
                orders.add(drive, proposal, is_faulty, say("list.installed_adequate") * is_adequate)
                installed.add(drive, rows[0] if rows else {})
            indexed += rows if reports else ()
            on_drive(rows)
        if job.names_parts:
            blocks = installed.blocks(drives.wording) if has_markings else []
            account = Account(drives)
            writer.add_sheets(orders.order(account.sheets_not_read()), blocks, account.parts())
        if reports:
            _write_index(job, reports, indexed, drives)
