"""Finds values that stand only in the first row of a group of drives, and may be meant for the whole group."""

from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.drive import Drive
from torquefit.duty.values import quoted
from torquefit.spreadsheets.records import Record, cell_text, is_empty
from torquefit.wording import Wording

_GROUPING_WITHIN = 4  # A column that names groups stands among the first.


class _Grouping:
    """The groups that one column makes. A group starts where that column has a new text."""

    def __init__(self, column: Column, inputs: list[Column]) -> None:
        self.column, self.head = column, Record(0, [])
        self.only_in_heads = list(inputs)  # The input columns that no row inside a group fills.
        self.has_gaps = False  # A group's name is not repeated in its further rows.
        self.heads_with_followers: dict[Column, int] = dict.fromkeys(inputs, 0)
        self._is_new = False

    def starts_group(self, record: Record) -> bool:
        cell = record.at(self.column.index)
        if starts := not is_empty(cell) and cell != self.head.at(self.column.index):
            self.head = record
        return starts

    def survey(self, record: Record) -> None:
        if self.starts_group(record):
            self._is_new = True
            return
        self.has_gaps |= is_empty(record.at(self.column.index))
        self.only_in_heads = [one for one in self.only_in_heads if is_empty(record.at(one.index))]
        for column in self.only_in_heads if self._is_new else ():
            self.heads_with_followers[column] += not is_empty(self.head.at(column.index))
        self._is_new = False

    def suspects(self) -> list[Column]:
        """Returns the input columns that look as if given once for each group.

        Where the group's name is repeated in each row, one such group could be chance, so two are needed.
        """
        return [one for one in self.only_in_heads if self.heads_with_followers[one] > (0 if self.has_gaps else 1)]


class GroupValues:
    """Flags the drives of one table that lack a value which the first drive of their group has.

    Give it all rows with `survey`, and then again, in order, with `flag`.
    """

    def __init__(self, columns: list[Column], wording: Wording) -> None:
        self._say, inputs = wording.say, of_kind(columns, "input")
        first = min((column.index for column in inputs), default=0)
        naming = (one for one in columns[:_GROUPING_WITHIN] if one.meaning.kind != "input" and not one.is_id)
        last_id = max((column.index for column in columns if column.is_id), default=first)
        self._groupings = [_Grouping(one, inputs) for one in naming if one.index < max(first, last_id)]
        self._suspects: list[tuple[_Grouping, list[Column]]] = []

    def survey(self, record: Record) -> None:
        for grouping in self._groupings:
            if grouping.only_in_heads:
                grouping.survey(record)

    def rewind(self) -> None:
        self._suspects = [(one, suspects) for one in self._groupings if (suspects := one.suspects())]
        for grouping in self._groupings:
            grouping.head = Record(0, [])

    def flag(self, record: Record, drive: Drive) -> None:
        for grouping, suspects in self._suspects:
            if not grouping.starts_group(record):
                given = [quoted(one.title) for one in suspects if not is_empty(grouping.head.at(one.index))]
                group = quoted(cell_text(grouping.head.at(grouping.column.index)))
                if given:
                    drive.doubts.append(self._say("list.group_value", columns=", ".join(given), group=group))
                    return
