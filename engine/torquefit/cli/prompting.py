"""Asks at a terminal what the unsettled columns of a drive list hold."""

import sys

from torquefit.batch.drive_list import DriveList
from torquefit.batch.meaning.column_map import IGNORE, ColumnMap
from torquefit.batch.question import Unsettled, unsettled
from torquefit.cli.common import complain
from torquefit.duty.values import quoted
from torquefit.errors import InputError
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.render.escaping import printable


def _answer(question: str) -> str:
    """Reads one line. The question goes to standard error, since the results may go to standard output."""
    print(printable(question), end=" ", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip()


def _mapping(one: Unsettled, drives: DriveList) -> str | None:
    """Asks about one column until the answer can be used, and returns it as a word for --map."""
    say, key = drives.wording.say, one.column.key
    while answer := _answer(say("list.ask_guess" if one.read_as else "list.ask", column=quoted(key), name=one.read_as)):
        is_yes = bool(one.read_as) and FLAGS.get(fold(answer))
        word = f"{key}={one.read_as if is_yes else IGNORE if answer == '-' else answer}"
        try:
            ColumnMap([word], {}, drives.language.matcher)
        except InputError as error:
            complain(f"  {error.problems[0].message}")
            continue
        return word
    return None


def ask(drives: DriveList) -> tuple[list[str], bool]:
    """Returns the user's answers: words for --map, and whether all the columns that are not read pass through."""
    if not (columns := unsettled(drives)):
        return [], False
    say = drives.wording.say
    complain(say("list.question", count=len(columns)))
    for one in columns:
        taken = say("list.taken_as", column="", name=one.read_as) if one.read_as else ""
        complain(f"  {quoted(one.column.title)}: {one.samples}{taken}")
    ignorable = [one for one in columns if one.can_be_ignored]
    ignores = len(ignorable) > 1 and FLAGS.get(fold(_answer(say("list.ask_all", count=len(ignorable))))) is True
    if rest := [one for one in columns if not (ignores and one.can_be_ignored)]:
        complain(say("list.how_to_answer"))
    return [word for one in rest if (word := _mapping(one, drives))], ignores
