"""Reads the option --map, with which a user says what a column holds."""

import re
from collections.abc import Iterable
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
_ROLES: dict[str, Kind] = {"": "unrelated", "id": "id", "quantity": "quantity", "value": "value"}


def map_option(title: str, name: str) -> str:
    """Writes the option --map for a column, quoted so that it can be pasted into a shell."""
    word = f"{title}={name}"
    if not set(word) & set('"$`\\!'):
        return f'--map "{word}"'
    return "--map '" + word.replace("'", "'\\''") + "'"


def _key(header: str) -> str:
    return fold(normalise(header))


class _Entry(NamedTuple):
    """One mapping: a header as the user typed it, and the meaning that it is given."""

    header: str
    meaning: Meaning


class ColumnMap:
    """The user's mappings. It notes which were used, so that one for a column that does not exist can be refused."""

    def __init__(self, words: Iterable[str], matcher: HeaderMatcher) -> None:
        self._matcher = matcher
        self._entries: dict[str, _Entry] = {}
        self._used: set[str] = set()
        problems = []
        for word in words:
            try:
                entry = self._entry(word)
                if self._entries.setdefault(_key(entry.header), entry).meaning != entry.meaning:
                    raise ValueError("this header is mapped twice")
            except ValueError as error:
                problems.append(Problem(f"--map {quoted(word)}", str(error)))
        if problems:
            raise InputError(problems)

    def _entry(self, word: str) -> _Entry:
        header, _, target = word.rpartition("=")
        if not header.strip() or not (match := _TARGET.fullmatch(target.strip())):
            raise ValueError('write "Header=input", "Header=input [unit]", or "Header=" to pass the column through')
        matcher, typed, unit = self._matcher, match[1], (match[2] or "").strip()
        name = matcher.reader.canonical(typed)
        if name is None and typed.casefold() in _ROLES and not unit:
            return _Entry(header.strip(), Meaning(_ROLES[typed.casefold()], rank=Rank.MAPPED))
        if name is None and typed.casefold() == MARKING and not unit:
            return _Entry(header.strip(), Meaning("label", MARKING, rank=Rank.MAPPED, is_exact=True))
        if name is None:
            near = matcher.reader.suggestion(typed)
            advice = f"Did you mean {near}?" if near else "'torquefit inputs' lists them."
            raise ValueError(f"{quoted(typed)} is not an input. {advice}")
        if unit and not matcher.takes(name, unit):
            raise ValueError(f"{quoted(unit)} is not a unit of {name}")
        kind: Kind = "input" if name in matcher.inputs else "label"
        return _Entry(header.strip(), Meaning(kind, name, unit, Rank.MAPPED, (name,), is_exact=True, is_literal=True))

    def _own_unit(self, text: str, name: str | None) -> str:
        """Returns the unit in a mapped column's header, which still holds. If it does not fit, the cells are errors."""
        found = list(splits(normalise(text), self._matcher.vocabulary)) if self._matcher.is_numeric(name) else []
        usual = self._matcher.meaning(text)
        fitting = (split.unit for split in found if self._matcher.takes(name, split.unit))
        marked = (split.unit for split in found if split.is_marked)
        return usual.unit if usual.name == name else next(fitting, next(marked, ""))

    def find(self, title: Title) -> Meaning | None:
        """Finds a column's mapping by its whole header, with or without the unit, or by any one of its header rows."""
        if not self._entries:
            return None
        text = " ".join(title)
        bare = (split.name for split in splits(normalise(text), self._matcher.vocabulary) if split.is_marked)
        for key in map(_key, (text, *reversed(title), *bare)):
            if key in self._entries:
                self._used.add(key)
                meaning = self._entries[key].meaning
                if meaning.kind == "input" and not meaning.unit:
                    return replace(meaning, unit=self._own_unit(text, meaning.name))
                return meaning
        return None

    def gives(self, kind: Kind) -> bool:
        return any(entry.meaning.kind == kind for entry in self._entries.values())

    def check_used(self, headers: list[str]) -> None:
        problems = []
        for key, entry in self._entries.items():
            if key not in self._used:
                near = closest(entry.header, headers)
                advice = f"Did you mean {quoted(near)}?" if near else f"It has {listing(map(quoted, headers))}"
                problems.append(Problem("--map", f"the list has no column {quoted(entry.header)}. {advice}"))
        if problems:
            raise InputError(problems)
