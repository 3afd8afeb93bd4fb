"""Adds up the parts to order, and keeps what is ready apart from what is not."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from torquefit.batch.meaning.drive import Drive
from torquefit.explain.configurations.configuration import Configuration
from torquefit.wording import Wording

_NAMED_DRIVES = 200
_REASONS, _REASON_LENGTH, _LINES_LEFT_OUT = 3, 240, 200
SECTIONS = READY, TO_CHECK, INCOMPLETE, FOR_MAKER, LEFT_OUT = "ready", "to_check", "incomplete", "for_maker", "left_out"


class OrderedPart(NamedTuple):
    """A part as it is ordered. Drives with equal parts share one line of a section."""

    family: str
    designation: str
    order_text: str


class Proposal(NamedTuple):
    """The part that is recommended for a drive, with the section that it belongs in, and why."""

    part: OrderedPart
    section: str
    reason: str


def proposal_of(part: Configuration) -> Proposal:
    family, wording = part.case.family, part.case.wording
    ordered = OrderedPart(wording.name(family.name, family.title), part.designation, part.order_text)
    reasons = [one.check.text if one.check.rule == "reading" else one.brief for one in part.concerns]
    if part.order_missing:
        titles = (wording.words(part.case.reader.inputs[name].title) for name in part.order_missing)
        reasons.insert(0, wording.say("list.to_state", inputs=", ".join(titles)))
    section = (
        FOR_MAKER if part.grade == "consult" else INCOMPLETE if part.order_missing else TO_CHECK if reasons else READY
    )
    return Proposal(ordered, section, " ".join(reasons))


class Order(NamedTuple):
    """The order as it is written: a header, titled sections of rows, and sentences below them."""

    header: list[str]
    sections: list[tuple[str, str, list[list[Any]]]]  # Each has its kind, its title and its rows.
    closing: list[str]


@dataclass
class _Line:
    """One line of the order: how many of a part, for which drives, and what is to be said about them."""

    quantity: int = 0
    ids: list[str] = field(default_factory=list)
    reasons: dict[str, list[str]] = field(default_factory=dict)

    def add(self, drive: Drive, reason: str) -> None:
        self.quantity += drive.quantity
        self.ids += [drive.id] * (len(self.ids) <= _NAMED_DRIVES)
        if reason and (reason in self.reasons or len(self.reasons) <= _REASONS):
            ids = self.reasons.setdefault(reason, [])
            ids += [drive.id] * (len(ids) <= _NAMED_DRIVES)

    def remarks(self, wording: Wording) -> str:
        said = [
            ("" if ids == self.ids else f"{named_drives(ids)}: ")
            + text[:_REASON_LENGTH]
            + "…" * (len(text) > _REASON_LENGTH)
            for text, ids in list(self.reasons.items())[:_REASONS]
        ]
        return "\n".join([*said, *[wording.say("list.see_results")] * (len(self.reasons) > _REASONS)])


def named_drives(ids: list[str]) -> str:
    return ", ".join(ids[:_NAMED_DRIVES]) + ", …" * (len(ids) > _NAMED_DRIVES)


class Orders:
    """Adds up the recommended part of each drive, times the drive's quantity.

    The drives that get no part are listed too, so that none is overlooked.
    """

    def __init__(self, wording: Wording) -> None:
        self._wording, self._say = wording, wording.say
        self._lines: dict[tuple[str, OrderedPart], _Line] = {}
        self._left_out: dict[str, _Line] = {}

    def add(self, drive: Drive, proposal: Proposal | None, is_faulty: bool, remark: str = "") -> None:
        if proposal is None or drive.not_ordered:
            reason = drive.not_ordered or self._say("list.not_read" if is_faulty else "list.no_part")
            is_listed = reason in self._left_out or len(self._left_out) < _LINES_LEFT_OUT
            self._left_out.setdefault(reason if is_listed else self._say("list.see_results"), _Line()).add(drive, "")
            return
        section = TO_CHECK if proposal.section == READY and drive.quantity_doubt else proposal.section
        reason = " ".join(filter(None, (drive.quantity_doubt, proposal.reason, remark)))
        self._lines.setdefault((section, proposal.part), _Line()).add(drive, reason)

    def _rows(self, section: str) -> Iterator[list[Any]]:
        if section == LEFT_OUT:
            yield from (["", "", "", "", named_drives(line.ids), reason] for reason, line in self._left_out.items())
        for (kind, part), line in sorted(self._lines.items(), key=lambda entry: entry[0]):
            if kind == section:
                about = named_drives(line.ids), line.remarks(self._wording)
                yield [part.family, part.designation, line.quantity, part.order_text, *about]

    def order(self, not_read: list[str]) -> Order:
        """Returns the order. `not_read` has the sentences on the parts of the file that it leaves out."""
        say, heads = self._say, ("family", "designation", "quantity", "order_text", "drives", "to_check")
        sections = [(one, say(f"list.section_{one}"), rows) for one in SECTIONS if (rows := list(self._rows(one)))]
        if not sections or sections[0][0] != READY:
            sections.insert(0, (READY, say("list.section_none_ready"), []))
        return Order([say(f"list.head_{head}") for head in heads], sections, [*not_read, say("report.disclaimer")])
