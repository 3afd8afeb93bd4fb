"""Adds up the parts to order, and keeps what is ready apart from what is not."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from torquefit.batch.meaning.drive import Drive
from torquefit.explain.configurations.configuration import Configuration
from torquefit.library.shop import Shop, has_price_list
from torquefit.results.configuration import Offer
from torquefit.wording import Wording

_NAMED_DRIVES = 200
_TOTAL = 8  # The column of the totals, in a shop's order.
_REASONS, _REASON_LENGTH, _LINES_LEFT_OUT = 3, 240, 200
SECTIONS = READY, TO_CHECK, INCOMPLETE, FOR_MAKER, LEFT_OUT = "ready", "to_check", "incomplete", "for_maker", "left_out"


class OrderedPart(NamedTuple):
    """A part as it is ordered. Drives with equal parts share one line of a section."""

    family: str
    designation: str
    order_text: str
    offer: Offer | None


class Proposal(NamedTuple):
    """The part that is recommended for a drive, with the section that it belongs in, and why."""

    part: OrderedPart
    section: str
    reason: str


def proposal_of(part: Configuration) -> Proposal:
    family, wording = part.case.family, part.case.wording
    ordered = OrderedPart(wording.name(family.name, family.title), part.designation, part.order_text, part.offer)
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
    money: list[int]  # The columns that hold amounts of money.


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

    def __init__(self, wording: Wording, shop: Shop | None) -> None:
        self._wording, self._say, self._shop = wording, wording.say, shop
        self._quotes = has_price_list(shop)
        self._lines: dict[tuple[str, OrderedPart], _Line] = {}
        self._left_out: dict[str, _Line] = {}
        self._needed = Counter[tuple[str, Offer | None]]()  # Lines that differ only in their bores draw on one stock.

    def add(self, drive: Drive, proposal: Proposal | None, is_faulty: bool, remark: str = "") -> None:
        if proposal is None or drive.not_ordered:
            reason = drive.not_ordered or self._say("list.not_read" if is_faulty else "list.no_part")
            is_listed = reason in self._left_out or len(self._left_out) < _LINES_LEFT_OUT
            self._left_out.setdefault(reason if is_listed else self._say("list.see_results"), _Line()).add(drive, "")
            return
        section = TO_CHECK if proposal.section == READY and drive.quantity_doubt else proposal.section
        reason = " ".join(filter(None, (drive.quantity_doubt, proposal.reason, remark)))
        self._lines.setdefault((section, proposal.part), _Line()).add(drive, reason)
        self._needed[proposal.part.family, proposal.part.offer] += drive.quantity

    def _quoted(self, offer: Offer | None, quantity: int) -> list[Any]:
        if not self._quotes:
            return []
        price = offer.price if offer else None
        figures = [self._say("shop.on_request"), ""] if price is None else [price, round(price * quantity, 2)]
        return [(offer and offer.article) or "", *figures, "" if offer is None or offer.stock is None else offer.stock]

    def _rows(self, section: str) -> Iterator[list[Any]]:
        if section == LEFT_OUT:
            yield from (["", "", "", "", named_drives(line.ids), reason] for reason, line in self._left_out.items())
        for (kind, part), line in sorted(self._lines.items(), key=lambda entry: entry[0][1][:3]):
            if kind == section:
                stock, count = part.offer.stock if part.offer else None, self._needed[part.family, part.offer]
                short = (
                    self._say("shop.short", needed=count, stock=stock) if stock is not None and count > stock else ""
                )
                about = named_drives(line.ids), "\n".join(filter(None, (line.remarks(self._wording), short)))
                yield [*part[:2], line.quantity, part.order_text, *about, *self._quoted(part.offer, line.quantity)]

    def _with_sum(self, section: str) -> list[list[Any]]:
        rows = list(self._rows(section))
        if not (self._quotes and rows) or section == LEFT_OUT:
            return rows
        totals = [row[_TOTAL] for row in rows if row[_TOTAL] != ""]
        title = self._say("shop.sum" if len(totals) == len(rows) else "shop.sum_in_part")
        return [*rows, ["", "", "", "", "", title, "", "", round(sum(totals), 2), ""]] if totals else rows

    def order(self, not_read: list[str]) -> Order:
        """Returns the order. `not_read` has the sentences on the parts of the file that it leaves out."""
        say, heads = self._say, ("family", "designation", "quantity", "order_text", "drives", "to_check")
        header = [say(f"list.head_{head}") for head in heads]
        if self._quotes:
            currency = next(
                (f" [{part.offer.currency}]" for _, part in self._lines if part.offer and part.offer.currency), ""
            )
            header += [
                say("shop.head_article"),
                say("shop.head_price") + currency,
                say("shop.head_total") + currency,
                say("shop.head_stock"),
            ]
        sections = [(one, say(f"list.section_{one}"), rows) for one in SECTIONS if (rows := self._with_sum(one))]
        if not sections or sections[0][0] != READY:
            sections.insert(0, (READY, say("list.section_none_ready"), []))
        closing = [*not_read, say("report.disclaimer"), *([self._shop.name] if self._shop else [])]
        return Order(header, sections, closing, [_TOTAL - 1, _TOTAL] * self._quotes)
