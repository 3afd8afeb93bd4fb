"""Tells which of the columns that are not read are harmless, and which are unsettled until the user decides."""

import datetime
import re
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.header_units import brackets
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.values import quoted
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.memos import Memo
from torquefit.spreadsheets.records import Formatted, Record, cell_text, is_figure
from torquefit.wording import Wording

_PLAIN = re.compile(r"[-+0-9.,\s]*")
_BELOW_ONE = re.compile(r"0?[.,][0-9]+")
# Texts that start with a digit, but are no amount: a date, a long or padded number, and a code such as 10-P-1.
_NO_AMOUNT = re.compile(
    r"[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{2}){1,2}\b.*|(?:19|20)[0-9]{2}-[01][0-9]\b.*|[0-9]{8,}|0[0-9]{3,}"
    r"|[0-9]+(?:[-_./]?(?P<letters>[A-Za-z]{2,})|[-_./][A-Za-z])[-_./]?[0-9][\w./-]*"
)
_LABELLED = re.compile(r"[^\W\d_]{1,3} ?[=:] ?[0-9].{0,12}|[^\W\d_]{1,6}\. ?[0-9][0-9.,]*")
_UNIT = re.compile(r"[0-9][0-9.,/ -]*((?:[^\W\d]|[€$£°%])(?:[^\s0-9,;]|[23](?=/))*)?")


def is_amount(cell: Any, language: ListLanguage) -> bool:
    """Tells whether a cell is a figure that an input could have. A name, a date or a figure in volts is not."""
    if isinstance(cell, bool | datetime.date):
        return False
    if isinstance(cell, Formatted) and language.vocabulary.is_foreign_unit(cell.suffix):
        return False
    text = cell_text(cell).strip()[: limits.VALUE_LENGTH]
    if not isinstance(cell, str | float | int | Formatted):
        return bool(text)  # A time may be a ratio such as 20:1 that the spreadsheet converted. An error hides a figure.
    if not (is_figure(text) or _LABELLED.fullmatch(text)):
        return False
    if (code := _NO_AMOUNT.fullmatch(text)) and not language.is_unit(code["letters"] or ""):
        return False
    return not all(map(language.vocabulary.is_foreign_unit, _UNIT.findall(text) or [""]))


class UnreadColumns:
    """The columns of a table that are not read as an input.

    Those in `unsettled` may change a result, so the user is asked about them. If `ignores` is set, they pass through.
    """

    def __init__(self, columns: list[Column], language: ListLanguage, wording: Wording, ignores: bool) -> None:
        self._columns, self._language, self._wording, self._say = columns, language, wording, wording.say
        self._suspects = Memo[Column, list[str]](
            lambda column: [one for one in column.meaning.maybe if self._could_hold(column, one)]
        )
        self._watched = [column for column in columns if self._may_hold_an_input(column)]
        self._of_ticks = {
            column
            for column in self._watched
            if not language.is_known(column.title) and all(fold(cell_text(cell)) in FLAGS for cell in column.sample)
        }
        # Under a header with an input's unit, such as (mm), a cell such as D48 is a figure and no name.
        self._with_unit = {
            column for column in self._watched if any(language.is_unit(one.unit) for one in brackets(column.title))
        }
        self.unsettled = [one for one in self._watched if any(self._may_matter(one, cell) for cell in one.sample)]
        if ignores:
            for column in filter(self.can_be_ignored, self.unsettled):
                column.pass_through(
                    as_text=any(type(cell) is str and not _PLAIN.fullmatch(cell) for cell in column.sample)
                )
            self.unsettled = [column for column in self.unsettled if not self.can_be_ignored(column)]
            self._watched = [column for column in self._watched if not self.can_be_ignored(column)]

    def _may_hold_an_input(self, column: Column) -> bool:
        """Tells whether a column's header leaves open what its figures are."""
        meaning = column.meaning
        if column.is_id or meaning.rank == Rank.MAPPED:
            return False
        is_vague = meaning.kind in ("name", "prose") and "prose" not in self._language.terms(column.title)
        return is_vague or meaning.kind in ("unknown", "unclear", "absent")

    def _tells_of(self, column: Column) -> str | None:
        """Returns the input that any filled cell of a column hints at, as a gearbox's make hints at a ratio."""
        name, *others = column.meaning.maybe or ("",)
        telling = set(self._language.vocabulary.of_input(name).telling_headers.split())
        return name if not others and telling & self._language.terms(column.title) else None

    def can_be_ignored(self, column: Column) -> bool:
        """Tells whether --ignore-unknown passes a column through. One that tells of an input is not unknown."""
        return self._tells_of(column) is None

    def _may_matter(self, column: Column, cell: Any) -> bool:
        language, meaning, text = self._language, column.meaning, cell_text(cell).strip()
        if meaning.kind not in ("unclear", "absent"):
            if column in self._with_unit and any(map(str.isdigit, text)):
                return True
            return FLAGS.get(fold(text), False) if column in self._of_ticks else is_amount(cell, language)
        if not language.is_filled(text) or (meaning.maybe and all(language.is_foreign(n, text) for n in meaning.maybe)):
            return False
        if self._tells_of(column) or meaning.kind == "absent" or language.is_pending(text):
            return True
        inputs = [language.inputs[name] for name in meaning.maybe if name in language.inputs]
        if not any(map(str.isdigit, text)):
            return meaning.is_exact or not all(language.matcher.is_numeric(input.name) for input in inputs)
        # A figure such as 0.8 cannot be a factor whose least value is 1.
        are_factors = bool(inputs) and all((one.spec.min or 0) >= 1 and not one.node.type.unit.label for one in inputs)
        return not (are_factors and _BELOW_ONE.fullmatch(text)) and (not is_figure(cell) or is_amount(cell, language))

    def filled_in(self, record: Record) -> list[tuple[Column, str | None]]:
        """Returns the columns whose cell in this row may matter, each with the input that it only hints at, if any."""
        filled = (one for one in self._watched if (cell := record.at(one.index)) != "" and self._may_matter(one, cell))
        return [(column, self._tells_of(column)) for column in filled]

    def _could_hold(self, column: Column, name: str) -> bool:
        """Tells whether it makes sense to suggest an input for a column, by its unit and the kind of its cells."""
        language = self._language
        if name not in language.inputs or self._tells_of(column):
            return name in language.inputs
        if not language.matcher.is_numeric(name):
            texts = map(cell_text, column.sample[:3])
            return all(fold(text) in FLAGS or language.can_read(name, text) for text in texts)
        units = [one.unit for one in brackets(column.title) if language.is_unit(one.unit)]
        return all(language.matcher.takes(name, unit) for unit in units)

    def hint(self, name: str) -> str:
        """Words the advice on how to map a column to an input that has none."""
        is_numeric = self._language.matcher.is_numeric(name)
        spare = [
            c for c in of_kind(self._columns, "unclear", "unknown") if c.sample and is_figure(c.sample[0]) == is_numeric
        ]
        spare = [column for column in spare if self._could_hold(column, name)]
        likely = [column for column in spare if name in column.meaning.maybe] or spare
        options = [map_option(column.key, name) for column in likely[:3]] or [map_option("HEADER", name)]
        return self._say("list.map_hint", name=name, option=self._wording.join(options, "word.or"))

    def named(self, column: Column) -> str:
        """Names an unsettled column in a row's warning, with the input that its words point to, if any."""
        names = self._suspects(column)[:2]
        title, named = quoted(column.title), self._wording.join(names, "word.or") if names else column.meaning.name
        return self._say("list.perhaps", column=title, names=named) if named else title

    def suspicion(self, column: Column) -> str:
        """Words what an unsettled column may hold. It is empty if nothing points to an input."""
        meaning, title = column.meaning, quoted(column.title)
        if meaning.kind == "absent":
            return self._say("list.absent", column=title, name=meaning.name)
        said = [self._say("list.hidden_column", column=title)] * column.is_hidden
        if names := self._suspects(column)[:3]:
            named, option = self._wording.join(names, "word.or"), map_option(column.key, names[0])
            said.append(self._say("list.unclear", column=title, names=named, option=option))
        return " ".join(said)
