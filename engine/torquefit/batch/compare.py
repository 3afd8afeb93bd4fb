"""Finds the drives of a list for which two libraries give different answers."""

from collections.abc import Iterator
from pathlib import Path

from torquefit.api import Library
from torquefit.batch.account import Account
from torquefit.batch.drive_list import DriveList
from torquefit.batch.rows import Job, Result, RowSelector


def _answer(row: Result | None) -> str:
    if row is None:
        return "no such family"
    warned = f", warned of {', '.join(row['warned'])}" if row.get("warned") else ""
    return f"{row['status']}{': ' + row['designation'] if row.get('designation') else ''}{warned}"


def _answers(
    drives: DriveList, library: Library, family: str | None
) -> Iterator[tuple[tuple[int, ...], str, list[Result]]]:
    select = RowSelector(Job(family), library)
    return (((one.sheet_number, one.block, one.number), one.place, select(one).rows) for one, _ in drives.drives())


def changed_answers(path: Path, sheet: str | None, old: Library, new: Library, family: str | None) -> Iterator[str]:
    """Yields a line for each answer that differs between two libraries, and then a total.

    Answers are compared by their status, their best configuration, and the rules that warn of it.
    """
    drives = DriveList(path, new, sheet)
    yield from Account(drives).notices()
    # The old library may know other words, and so read other columns, or even other rows.
    has_family = not family or family in old.families
    earlier = _answers(DriveList(path, old, sheet), old, family) if has_family else iter(())
    waiting = next(earlier, None)
    changed = errors = 0
    for place, where, rows in _answers(drives, new, family):
        while waiting and waiting[0] < place:
            waiting = next(earlier, None)
        was = {row["family"]: row for row in waiting[2]} if waiting and waiting[0] == place else {}
        now = {row["family"]: row for row in rows}
        differing = [name for name in now | was if _answer(was.get(name)) != _answer(now.get(name))]
        changed += bool(differing)
        errors += all(row["status"] == "error" for row in rows)
        for name in differing:
            change = f"{_answer(was.get(name))} → {_answer(now.get(name))}"
            yield f"{rows[0]['id']} ({where}), {name}: {change}"
    unread = f"; {errors} could not be read ('torquefit batch' says why)" if errors else ""
    yield f"{changed} of {drives.count} drives get another answer{unread}."
