"""Holds what a user has said about the columns, with --map or in a reading file."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from torquefit.batch.meaning.column_meanings import MARKING, Kind, Meaning, Rank
from torquefit.batch.meaning.header_matcher import HeaderMatcher
from torquefit.batch.meaning.header_units import splits
from torquefit.batch.structure.lexicon import Title
from torquefit.duty.numerals import normalise
from torquefit.duty.values import quoted
from torquefit.errors import InputError, Problem
from torquefit.library.vocabulary import fold
from torquefit.suggestions import closest, listing

_TARGET = re.compile(r"([^\[\]]*?)\s*(?:\[([^\[\]]*)\])?")
IGNORE, TEXT = "ignore", "text"
_ROLES: dict[str, Kind] = {
    **{"": "unrelated", IGNORE: "unrelated", TEXT: "prose"},
    **{"id": "id", "quantity": "quantity", "value": "value"},
}
_STAND_IN = re.compile(r"column[0-9]+")


def map_option(title: str, name: str) -> str:
    """Writes the option --map for a column, quoted so that it can be pasted into a shell."""
    word = f"{title}={name}"
    if not set(word) & set('"$`\\!'):
        return f'--map "{word}"'
    return "--map '" + word.replace("'", "'\\''") + "'"


def _key(header: str) -> str:
    return fold(normalise(header))


class _Entry(NamedTuple):
    """One mapping: a header and its target as the user typed them, and the meaning that they give."""

    header: str
    target: str
    meaning: Meaning


class ColumnMap:
    """The user's mappings: the `words` of --map, and those `kept` in a reading file, which the words overrule.

    It notes which were used, so that a word for a column that does not exist can be refused.
    """

    def __init__(self, words: Iterable[str], kept: Mapping[str, str], matcher: HeaderMatcher) -> None:
        self._matcher = matcher
        self._entries: dict[str, _Entry] = {}
        self._used: set[str] = set()
        problems = []
        for word in words:
            try:
                entry = self._entry(*word.rpartition("=")[::2])
                if self._entries.setdefault(_key(entry.header), entry).meaning != entry.meaning:
                    raise ValueError("this header is mapped twice")
            except ValueError as error:
                problems.append(Problem(f"--map {quoted(word)}", str(error)))
        for header, target in kept.items():
            try:
                entry = self._entry(header, target)
                self._entries.setdefault(_key(header), entry._replace(meaning=replace(entry.meaning, is_kept=True)))
            except ValueError as error:
                problems.append(Problem(f"--reading, column {quoted(header)}", str(error)))
        if problems:
            raise InputError(problems)

    def _entry(self, header: str, target: str) -> _Entry:
        if not header.strip() or not (match := _TARGET.fullmatch(target.strip())):
            raise ValueError('write "Header=input", "Header=input [unit]", or "Header=" to pass the column through')
        return _Entry(header.strip(), target.strip() or IGNORE, self._meaning(match[1], (match[2] or "").strip()))

    def _meaning(self, typed: str, unit: str) -> Meaning:
        matcher = self._matcher
        name = matcher.reader.canonical(typed)
        if name is None and typed.casefold() in _ROLES and not unit:
            return Meaning(_ROLES[typed.casefold()], rank=Rank.MAPPED)
        if name is None and typed.casefold() == MARKING and not unit:
            return Meaning("label", MARKING, rank=Rank.MAPPED, is_exact=True)
        if name is None:
            near = matcher.reader.suggestion(typed)
            advice = f"Did you mean {near}?" if near else "'torquefit inputs' lists them."
            raise ValueError(f"{quoted(typed)} is not an input. {advice}")
        if unit and not matcher.takes(name, unit):
            raise ValueError(f"{quoted(unit)} is not a unit of {name}")
        kind: Kind = "input" if name in matcher.inputs else "label"
        return Meaning(kind, name, unit, Rank.MAPPED, (name,), is_exact=True, is_literal=True)

    def _own_unit(self, text: str, name: str | None) -> str:
        """Returns the unit in a mapped column's header, which still holds. If it does not fit, the cells are errors."""
        found = list(splits(normalise(text), self._matcher.vocabulary)) if self._matcher.is_numeric(name) else []
        usual = self._matcher.meaning(text)
        fitting = (split.unit for split in found if self._matcher.takes(name, split.unit))
        marked = (split.unit for split in found if split.is_marked)
        return usual.unit if usual.name == name else next(fitting, next(marked, ""))

    def _entry_for(self, title: Title) -> _Entry | None:
        """Finds a column's mapping by its whole header, with or without the unit, or by any one of its header rows.

        From a reading file, only a whole header passes a column through or sets its unit: any other column is new.
        """
        if not self._entries:
            return None
        text = " ".join(title)
        bare = (split.name for split in splits(normalise(text), self._matcher.vocabulary) if split.is_marked)
        for key in map(_key, (text, *reversed(title), *bare)):
            if entry := self._entries.get(key):
                is_strict = entry.meaning.is_kept and (
                    entry.meaning.unit or entry.meaning.kind in ("unrelated", "prose")
                )
                if key == _key(text) or not is_strict:
                    self._used.add(key)
                    return entry
        return None

    def find(self, title: Title) -> Meaning | None:
        if not (entry := self._entry_for(title)):
            return None
        meaning = entry.meaning
        if meaning.kind == "input" and not meaning.unit:
            return replace(meaning, unit=self._own_unit(" ".join(title), meaning.name))
        return meaning

    def to_keep(self, title: Title, key: str) -> tuple[str, str] | None:
        """Returns the line of a reading file for a mapped column. `key` names that column without doubt."""
        if not (entry := self._entry_for(title)):
            return None
        is_loose = entry.meaning.kind not in ("unrelated", "prose") and not entry.meaning.unit
        return entry.header if is_loose and not _STAND_IN.fullmatch(_key(entry.header)) else key, entry.target

    def of_the_layout(self) -> dict[str, str]:
        """Returns the mappings that say where the ids and the values stand."""
        return {one.header: one.target for one in self._entries.values() if one.meaning.kind in ("id", "value")}

    def gives(self, kind: Kind) -> bool:
        return any(entry.meaning.kind == kind for entry in self._entries.values())

    def check_used(self, headers: list[str]) -> None:
        problems = []
        for key, entry in self._entries.items():
            if key not in self._used and not entry.meaning.is_kept:
                near = closest(entry.header, headers)
                advice = f"Did you mean {quoted(near)}?" if near else f"It has {listing(map(quoted, headers))}"
                problems.append(Problem("--map", f"the list has no column {quoted(entry.header)}. {advice}"))
        if problems:
            raise InputError(problems)
