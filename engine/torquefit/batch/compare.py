"""Which drives of a list get another answer from another library."""

from collections.abc import Iterator
from pathlib import Path

from torquefit.api import Library
from torquefit.batch.drive_list import DriveList
from torquefit.batch.rows import Job, Result, RowSelector


def _answer(row: Result | None) -> str:
    if row is None:
        return "no such family"
    warned = f", warned of {', '.join(row['warned'])}" if row.get("warned") else ""
    return f"{row['status']}{': ' + row['designation'] if row.get('designation') else ''}{warned}"


def changed_answers(path: Path, sheet: str | None, old: Library, new: Library, family: str | None) -> Iterator[str]:
    """An answer is the status, the best configuration and the rules that warn of it."""
    drives = DriveList(path, new, sheet)
    yield from drives.notices
    after, before = RowSelector(Job(family), drives.layout, new, path), None
    if not family or family in old.families:
        # The old library may know other inputs, and so read the header differently.
        before = RowSelector(Job(family), DriveList(path, old, sheet).layout, old, path)
    changed = errors = 0
    for record in drives.records():
        was, now = ({row["family"]: row for row in select(record)} if select else {} for select in (before, after))
        differing = [name for name in now | was if _answer(was.get(name)) != _answer(now.get(name))]
        changed += bool(differing)
        errors += all(row["status"] == "error" for row in now.values())
        for name in differing:
            row = now.get(name) or was[name]
            yield f"{row['id']} (row {record.number}), {name}: {_answer(was.get(name))} → {_answer(now.get(name))}"
    unread = f"; {errors} could not be read ('torquefit batch' says why)" if errors else ""
    yield f"{changed} of {drives.count} drives get another answer{unread}."
