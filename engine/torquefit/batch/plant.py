"""Judges the installed parts of a list, and sums up those that are overloaded and the spare parts to stock."""

from typing import Any

from torquefit.batch.meaning.drive import Drive
from torquefit.batch.orders import named_drives
from torquefit.errors import TorquefitError
from torquefit.selector import Selector
from torquefit.wording import Wording

COLUMNS = ("identified", "verdict", "verdict_reason", "replacement", "replacement_grade", "spare")
Block = tuple[str, list[str], list[list[str | int]]]  # A title, a header and rows.


def judged(drive: Drive, selector: Selector, wording: Wording, locale: str | None) -> dict[str, Any]:
    """Returns the result columns on a drive's installed part. A drive that is faulty counts as one without a duty."""
    if not drive.marking:
        return {}
    try:
        found = selector.replace(drive.marking, {} if drive.problems else drive.duty, wording, locale, drive.doubts)
        first = found.replacements[0] if found.replacements else None
        figures = [f"{one.title}: {one.text}" for one in found.reasons] if found.verdict == "overloaded" else []
        return {
            "identified": found.name if found.identified else "",
            "verdict": found.verdict,
            "verdict_reason": " ".join([found.finding, *figures, *found.about]),
            "replacement": first.configuration.designation if first else "",
            "replacement_grade": first.grade if first else "none",
            "spare": found.spare or "",
        }
    except TorquefitError as error:
        return {"verdict": "unknown", "verdict_reason": " ".join(str(error).split())}


class Plant:
    """Collects the parts of a list that are not shown to be big enough, and counts the spare parts."""

    def __init__(self) -> None:
        self._named: dict[str, list[list[str | int]]] = {"overloaded": [], "unknown": []}
        self._counts: dict[str, int] = {}
        self._drives: dict[str, list[str]] = {}

    def add(self, drive: Drive, row: dict[str, Any]) -> None:
        if row.get("verdict") in self._named:
            said = (row.get(key, "") for key in ("replacement", "replacement_grade", "verdict_reason"))
            self._named[row["verdict"]].append([drive.marking, drive.quantity, drive.id, *said])
        if spare := row.get("spare"):
            self._counts[spare] = self._counts.get(spare, 0) + drive.quantity
            self._drives.setdefault(spare, []).append(drive.id)

    def blocks(self, wording: Wording) -> list[Block]:
        say = wording.say
        counted = [say("list.head_quantity"), say("list.head_drives")]
        header = [say("replace.installed"), *counted, say("replace.fit"), say("page.grade"), say("list.head_reason")]
        spares: list[list[str | int]] = [
            [spare, count, named_drives(self._drives[spare])] for spare, count in sorted(self._counts.items())
        ]
        return [
            (say("replace.overloaded"), header, self._named["overloaded"] or [[say("list.none_overloaded")]]),
            *([(say("replace.unknown"), header, self._named["unknown"])] if self._named["unknown"] else []),
            (say("list.spares"), [say("replace.spare"), *counted], spares),
        ]
