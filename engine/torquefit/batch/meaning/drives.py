"""Reads a table's rows as drives: a duty, and a list of all that was not understood."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.context import Caveat, Context
from torquefit.batch.meaning.drive_train import FRAME, FREQUENCY, RATIO, SHAFT, DriveTrain
from torquefit.batch.meaning.language import ListLanguage
from torquefit.batch.meaning.meanings import Rank
from torquefit.batch.meaning.remarks import Remarks
from torquefit.batch.meaning.sources import InputSources, map_option
from torquefit.batch.records import UNMARKED, Formatted, Record, cell_text, is_empty, is_figure
from torquefit.batch.structure.tables import Body
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError, Problem
from torquefit.wording import Wording

_BELOW_ONE = re.compile(r"0?[.,][0-9]+")
_WORDY = re.compile(r"[^\W\d_]{3}|[=:]")
_COUNT = re.compile(r"\s*([0-9]{1,6})(?:[.,]0{1,2})?\s*[^\W\d]*\.?\s*")


@dataclass(slots=True)
class Drive:
    """`doubts` is everything that was not understood and could change the result. With `problems`, there is none."""

    id: str
    number: int
    place: str
    block: int = 0  # Tables side by side share their row numbers.
    duty: dict[str, Any] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    quantity: int = 1
    hints: dict[str, str] = field(default_factory=dict)  # For each input that has no column, how to give it one.


@dataclass(frozen=True)
class Reading:
    """What all the tables of a list are read with. `place` words where a row stands."""

    language: ListLanguage
    remarks: Remarks
    style: DecimalStyle
    wording: Wording
    fill: dict[str, str]
    place: Callable[[int], str]


def _names(text: str, id: str) -> bool:
    return not id.isdecimal() and re.search(rf"\b{re.escape(id)}\b", text) is not None


def _names_another(text: str, id: str) -> bool:
    """A note that names one other drive is about that one. Two may be the ends of a range."""
    stem = id.rstrip("0123456789")
    is_about_one = stem not in ("", id) and len(re.findall(rf"\b{re.escape(stem)}[0-9]+\b", text)) == 1
    return is_about_one and not _names(text, id)


class DriveReader:
    def __init__(self, columns: list[Column], width: int | None, reading: Reading) -> None:
        """A cell beyond `width` makes its row an error."""
        self.columns, self._width, self._reading = columns, width, reading
        self._say, self._language = reading.wording.say, reading.language
        names = dict.fromkeys(column.meaning.name or "" for column in self._of("input"))
        self.sources = {
            name: InputSources(name, columns, reading.language, reading.style, reading.wording) for name in names
        }
        self._id = next((column.index for column in columns if column.is_id), None)
        self._labels, self._unread = self._of("label"), self._of("absent", "unclear")
        self._counts = self._of("quantity")[:1]
        quiet = [column for column in self._of("input") if column.meaning.is_quiet]
        self._prose = [
            *self._of("prose", "name"),
            *quiet,
            *(one for one in self._labels if one.meaning.name == "remark"),
        ]
        self._prose += [
            column
            for column in self._of("id", "unknown")
            if column.meaning.rank != Rank.MAPPED and any(_WORDY.search(cell_text(cell)) for cell in column.sample)
        ]
        self._train = DriveTrain(columns, reading.language, reading.style, reading.wording)
        self.hints = {name: self._hint(name) for name in self._language.inputs if name not in names}

    def _of(self, *kinds: str) -> list[Column]:
        return [column for column in self.columns if column.meaning.kind in kinds]

    def _hint(self, name: str) -> str:
        is_numeric = self._language.matcher.is_numeric(name)
        spare = [c for c in self._of("unclear", "unknown") if c.sample and is_figure(c.sample[0]) == is_numeric]
        likely = [column for column in spare if name in column.meaning.maybe] or spare
        options = [map_option(column.title, name) for column in likely[:3]] or [map_option("HEADER", name)]
        return self._say("list.map_hint", name=name, option=self._reading.wording.join(options, "word.or"))

    def may_matter(self, column: Column, cell: Any) -> bool:
        """Whether a cell that is not read could be a value of an input that its header may mean."""
        language, meaning, text = self._language, column.meaning, cell_text(cell).strip()
        if not text or language.is_blank(text):
            return False
        if meaning.maybe and all(language.is_foreign(name, text) for name in meaning.maybe):
            return False
        if meaning.maybe == (RATIO,) and "gear" in language.terms(column.title):
            return True  # A make or a tick tells of a gearbox as well as a figure does.
        inputs = [language.inputs[name] for name in meaning.maybe if name in language.inputs]
        numeric = [input for input in inputs if language.matcher.is_numeric(input.name)]
        if not any(map(str.isdigit, text)):
            return (
                meaning.is_exact or meaning.kind == "absent" or len(numeric) < len(inputs) or language.is_pending(text)
            )
        # A load factor of 0.8 is none of the factors that start at 1.
        are_factors = bool(numeric) and all(input.spec.min and not input.node.type.unit.label for input in numeric)
        return not (are_factors and _BELOW_ONE.fullmatch(text) and all((one.spec.min or 0) >= 1 for one in numeric))

    def doubt_about(self, column: Column) -> str:
        """For a column that is not read, though it may matter."""
        meaning, title = column.meaning, quoted(column.title)
        if meaning.kind == "absent":
            return self._say("list.absent", column=title, name=meaning.name)
        names = [name for name in meaning.maybe if name in self._language.inputs]
        names = ([name for name in names if name not in self.sources] or names)[:3]
        if not names:
            return self._say("list.not_read", column=title, option=map_option(column.title, ""))
        named = self._reading.wording.join(names, "word.or")
        doubt = self._say("list.unclear", column=title, names=named, option=map_option(column.title, names[0]))
        return f"{doubt} {self._say('list.fill_used')}" if self._reading.fill.keys() & set(names) else doubt

    def __call__(self, body: Body, context: Context) -> Drive:
        record = body.record
        name = cell_text(record.at(self._id)).strip() or str(record.number)
        drive = Drive(name, record.number, self._reading.place(record.number), body.block, hints=self.hints)
        if record.fault:
            drive.problems.append(Problem("cells", self._say(f"list.{record.fault}")))
        elif self._width and (extra := [cell for cell in record.cells[self._width :] if not is_empty(cell)]):
            drive.problems.append(
                Problem("cells", self._say("list.extra_cells", cells=", ".join(map(quoted, extra[:5]))))
            )
        else:
            self._read_inputs(record, drive, context)
            self._add_context(record, drive, context)
            self._doubt_the_rest(body, drive)
        return drive

    def _read_input(self, sources: InputSources | None, record: Record, drive: Drive) -> None:
        try:
            if sources and (value := sources.read(record, drive.doubts, drive.notes)) is not None:
                drive.duty[sources.name] = value
        except InputError as error:
            drive.problems += error.problems

    def _read_shaft(self, record: Record, drive: Drive, context: Context) -> None:
        """Behind a gearbox, the motor's shaft is not the one that the coupling sits on."""
        train = self._train
        shared = {name: one.value for name, one in context.values.items()}
        if not train.has_shafts or not train.is_geared(given := self._reading.fill | shared | drive.duty):
            self._read_input(self.sources.get(SHAFT), record, drive)
            return
        self._read_input(train.geared_shaft, record, drive)
        # Beside a ratio, the rules pass over the frame themselves.
        if frames := train.frames if RATIO not in given else []:
            drive.duty.pop(FRAME, None)
        for column in (*train.motor_shafts, *frames):
            if (text := cell_text(record.at(column.index)).strip()) and not self._language.is_blank(text):
                said = self._say("list.before_gear", column=quoted(column.title))
                if SHAFT in drive.duty or SHAFT in given:
                    drive.notes.append(said)
                elif column in frames:
                    drive.doubts.append(said)
                else:
                    advice = self._say("list.gear_shaft", name=SHAFT, option=map_option(column.title, SHAFT))
                    drive.doubts.append(f"{said} {advice}")

    def _read_inputs(self, record: Record, drive: Drive, context: Context) -> None:
        for name, sources in self.sources.items():
            if name != SHAFT:
                self._read_input(sources, record, drive)
        self._read_shaft(record, drive, context)
        for column in self._labels:
            if not is_empty(cell := record.at(column.index)):
                drive.duty[column.meaning.name or ""] = cell_text(cell)[: limits.REMARK_LENGTH]
        for column in self._counts:
            cell = record.at(column.index)
            text = cell_text(cell.number if isinstance(cell, Formatted) else cell)
            if match := _COUNT.fullmatch(text):
                drive.quantity = int(match[1])
            elif text.strip():
                drive.notes.append(self._say("list.odd_quantity", column=quoted(column.title), value=quoted(text)))

    def _is_moot(self, name: str, given: dict[str, Any], text: str = "") -> bool:
        if (is_settled := self._train.settles(name, text, given)) is not None:
            return is_settled
        return name in given or any(
            other in given for other in self._language.vocabulary.of_input(name).moot_with.split()
        )

    def _is_replaced(self, name: str, given: dict[str, Any]) -> bool:
        """An input that stands for another is not missed where that one is settled."""
        others = (other for other, said in self._language.vocabulary.inputs.items() if name in said.moot_with.split())
        return any(self._is_moot(one, given) for one in (name, *others))

    def _concerns(self, caveat: Caveat, record: Record, drive: Drive) -> bool:
        name, text, unit = caveat.mention
        if unit:
            own, sources = self._language.inputs[name].node.type.unit, self.sources.get(name)
            return sources is not None and sources.lacks_unit(record) and find_units(unit, own) != {own}
        return _names(text, drive.id) or not (_names_another(text, drive.id) or self._is_moot(name, drive.duty, text))

    def _add_context(self, record: Record, drive: Drive, context: Context) -> None:
        for name, shared in context.values.items():
            if name not in drive.duty:
                drive.duty[name] = shared.value
                drive.notes.append(shared.note)
                drive.doubts += shared.doubts
        for name, value in self._reading.fill.items():
            drive.duty.setdefault(name, value)
        if self._train.lacks_mains(drive.duty):
            texts = (one.mention.text for one in context.caveats if one.mention.name == FREQUENCY)
            around = [text for text in texts if not _names_another(text, drive.id)]
            self._train.read_mains(record, around, drive.duty, drive.doubts, drive.notes)
        drive.doubts += [caveat.doubt for caveat in context.caveats if self._concerns(caveat, record, drive)]

    def _doubt_the_rest(self, body: Body, drive: Drive) -> None:
        record, say, doubts = body.record, self._say, drive.doubts
        prose = self._prose
        for name, sources in self.sources.items():
            if sources.is_lenient and name not in drive.duty:
                if self._is_replaced(name, drive.duty):
                    prose = [*prose, *(column for column in self._of("input") if column.meaning.name == name)]
                else:
                    doubts += sources.unread(record)
        for column in self._unread:
            is_settled = column.meaning.maybe == (RATIO,) and self._is_moot(RATIO, drive.duty)
            if not is_settled and self.may_matter(column, record.at(column.index)):
                doubts.append(self.doubt_about(column))
        for column in prose:
            cell = record.at(column.index)
            for name, text, _ in self._reading.remarks.in_prose(cell) if cell and isinstance(cell, str) else ():
                if not self._is_moot(name, drive.duty, text):
                    key = "list.unapplied" if name in drive.duty else "list.prose"
                    doubts.append(say(key, column=quoted(column.title), text=quoted(text), name=name))
        if body.may_be_total:
            doubts.append(say("list.may_be_total"))
        if body.odd_row:
            doubts.append(say("list.odd_row", place=self._reading.place(body.odd_row)))
        if (marks := record.marks) is not UNMARKED:
            read = {column.index for column in self.columns if column.is_id or column.meaning.kind == "input"}
            doubts += [say("list.hidden")] * marks.hidden + [say("list.struck")] * bool(marks.struck & read)
        if len(doubts) > 1:
            doubts[:] = dict.fromkeys(doubts)
