"""Reads what the rows around a drive say about it: the title block, its section's title and the notes."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.free_text import Mention, Remarks, Setting
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.prose import advice_on
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.library.policy import Topic
from torquefit.spreadsheets.records import Record, cell_text, is_figure, unit_in
from torquefit.wording import Wording

_MOST_CAVEATS = 50


class Shared(NamedTuple):
    """A value from outside the table, for every drive that gives none. Those drives get its `note` and `doubts`."""

    value: Any
    note: str
    doubts: list[str]
    has_unit: bool


class Caveat(NamedTuple):
    """A remark that may bear on an input but is not applied, with the doubt that the affected drives get."""

    mention: Mention
    doubt: str
    topic: Topic | None = None  # The condition of service that it names.


@dataclass
class Context:
    """The values and caveats that hold for a drive because of the rows around it."""

    values: dict[str, Shared] = field(default_factory=dict)
    caveats: list[Caveat] = field(default_factory=list)

    def would_change_with(self, mention: Mention, language: ListLanguage) -> bool:
        """Tells whether a shared figure has no unit, and would read differently in the unit that is mentioned."""
        if (shared := self.values.get(mention.name)) is None or shared.has_unit:
            return False
        own = language.inputs[mention.name].node.type.unit
        return find_units(mention.unit, own) != {own}

    def plus(self, later: "Context") -> "Context":
        return Context(
            self.values | later.values, list(dict.fromkeys([*self.caveats, *later.caveats]))[-_MOST_CAVEATS:]
        )


class ContextReader:
    """Reads a title, a section's title or a note into a Context."""

    def __init__(self, language: ListLanguage, remarks: Remarks, style: DecimalStyle, wording: Wording) -> None:
        self._language, self._remarks, self._style, self._wording = language, remarks, style, wording

    def _shared(self, setting: Setting, place: str) -> Shared | None:
        """Reads a setting's value, or returns None if it is blank. Raises InputError if it cannot be read."""
        name, say = setting.meaning.name or "", self._wording.say
        reader = CellReader(name, self._language, self._style, self._wording)
        doubts: list[str] = []
        value = reader.value(setting.cell, setting.unit, setting.label, doubts)
        if value is None:
            if doubts:
                raise InputError.of(name, doubts[0])
            return None
        shown = reader.shown(figure := reader.figure(value))
        limit = self._language.vocabulary.of_input(name).nameplate_up_to
        if setting.meaning.rank > Rank.SURE or (limit and figure <= limit and not setting.meaning.is_literal):
            doubts.append(say("list.guessed_setting", place=place, label=quoted(setting.label), name=name))
        return Shared(
            value,
            say("list.shared", name=name, value=shown, place=place),
            doubts,
            bool(setting.unit or unit_in(setting.cell)),
        )

    def _mentions(self, setting: Setting) -> list[Mention]:
        """Turns a setting that is not applied into mentions, so that the drives at least get a doubt."""
        meaning, text = setting.meaning, f"{setting.label}: {cell_text(setting.cell)}"
        is_value = is_figure(setting.cell) or (meaning.is_exact and not meaning.is_quiet)
        names = meaning.maybe[:1] or [meaning.name or ""]
        return [Mention(names[0], text)] if is_value else self._remarks.in_prose(text)

    def carried_over(self, earlier: Context) -> Context:
        """Carries a section's values over to the next one, each with a doubt, since they may not be meant for it."""
        doubted = {
            name: shared._replace(doubts=[self._wording.say("list.carried_over", name=name)])
            for name, shared in earlier.values.items()
        }
        return Context(doubted)

    def of_comments(self, record: Record, place: str) -> Context:
        """Reads the comments in a row that is no drive. They are never applied, but may raise doubts."""
        context = Context()
        for _, text in record.marks.comments:
            context = context.plus(self.read(Record(record.number, [text]), place, applies=False))
        return context

    def read(self, record: Record, place: str, applies: bool) -> Context:
        """Reads one row outside the table. Its values are used if `applies` is set, and else only raise doubts.

        Below a table, for example, it is not clear which drives a value is meant for.
        """
        context, mentions = Context(), []
        for found in self._remarks.read(record):
            if isinstance(found, Mention):
                mentions.append(found)
            elif self._language.vocabulary.of_input(found.meaning.name).beside and not found.meaning.is_literal:
                continue
            elif found.meaning.kind != "input" or found.meaning.rank >= Rank.RESERVE:
                mentions += self._mentions(found)
            else:
                found = found._replace(meaning=self._language.fitted(found.meaning, [cell_text(found.cell)]))
                try:
                    shared = self._shared(found, place)
                except InputError:
                    mentions += self._mentions(found)
                    continue
                if shared and applies and record.is_in_force:
                    context.values[found.meaning.name or ""] = shared
                elif shared:
                    mentions.append(Mention(found.meaning.name or "", f"{found.label}: {cell_text(found.cell)}"))
        for mention in mentions:
            doubt = self._wording.say(
                "list.remark" if mention.name else "list.unread_remark",
                place=place,
                text=quoted(mention.text),
                name=mention.name,
            )
            context.caveats.append(Caveat(mention, doubt))
        text, named = " ".join(cell_text(cell) for _, cell in record.written()), {one.name for one in mentions}
        for sighting in self._language.sightings(text):
            if (name := sighting.topic.input or "") not in named:
                advice = advice_on(sighting, self._language.model.input_set, self._wording)
                doubt = self._wording.say("list.sighted", place=place, advice=advice)
                context.caveats.append(Caveat(Mention(name, text), doubt, sighting.topic))
        return context
