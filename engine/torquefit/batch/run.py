"""Runs a drive list through the selection, in input order, in one process or several."""

import signal
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from pathlib import Path

from torquefit.api import Library
from torquefit.batch.drive_list import DriveList, Layout
from torquefit.batch.records import Record
from torquefit.batch.rows import COLUMNS, Job, Result, RowSelector
from torquefit.batch.writers import result_writer
from torquefit.errors import InputError
from torquefit.render.output import write_text
from torquefit.wording import wording_for

Origin = tuple[tuple[Path, ...], bool]  # What Library.load was given, for other processes to load the same.
_CHUNK = 200
_selector: RowSelector


def _start_worker(job: Job, layout: Layout, origin: Origin, source: Path) -> None:
    global _selector
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process deals with Ctrl-C.
    _selector = RowSelector(job, layout, Library.load(*origin[0], builtin=origin[1]), source)


def _select_chunk(records: list[Record]) -> list[list[Result]]:
    return list(map(_selector, records))


def _in_parallel(drives: DriveList, job: Job, origin: Origin, processes: int) -> Iterator[list[Result]]:
    """Only a few chunks are under way at a time, so that memory stays flat."""
    records, size = drives.records(), max(1, min(_CHUNK, drives.count // (4 * processes)))
    pending: deque[Future[list[list[Result]]]] = deque()
    with ProcessPoolExecutor(processes, None, _start_worker, (job, drives.layout, origin, drives.path)) as pool:
        while chunk := list(islice(records, size)):
            pending.append(pool.submit(_select_chunk, chunk))
            if len(pending) > 2 * processes:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()


def _header(own: list[str], theirs: list[str]) -> list[str]:
    header = list(own)
    for title in theirs:
        while title.casefold() in map(str.casefold, header):
            title += " (input)"
        header.append(title)
    return header


def _write_index(job: Job, folder: Path, rows: list[Result], source: Path) -> None:
    from torquefit.render.templating import render

    page = render("index", "html", wording_for(job.lang), job.templates, rows=rows, source=source.name)
    write_text(folder / "index.html", page, [source])


def run_batch(
    drives: DriveList, job: Job, library: Library, origin: Origin, out: Path | None, processes: int
) -> Iterator[list[Result]]:
    """Yields each drive's results once they are written. The file appears when the last one has been taken."""
    own = [*COLUMNS, *(["report"] if job.reports else [])]
    theirs = {index: h.text for index, h in enumerate(drives.layout.headings) if h.text and not h.is_id}
    select = RowSelector(job, drives.layout, library, drives.path)
    indexed: list[Result] = []
    if job.reports:
        try:
            job.reports.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError.of("--reports", f"the folder {job.reports} cannot be made: {error.strerror}") from None
    header = _header(own, list(theirs.values()))
    with result_writer(out, drives.path, header, len(own), drives.count * len(select.families)) as write:
        for rows in map(select, drives.records()) if processes == 1 else _in_parallel(drives, job, origin, processes):
            for row in rows:
                cells = row.pop("cells")
                write([*map(row.get, own), *(cells[index] if index < len(cells) else "" for index in theirs)])
            indexed += rows if job.reports else ()
            yield rows
    if job.reports:
        _write_index(job, job.reports, indexed, drives.path)
