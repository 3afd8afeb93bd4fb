"""Reads the words of a list, by the library's vocabulary and the user's mappings."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import accumulate, product
from typing import Any, Literal

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.meaning.column_map import ColumnMap
from torquefit.batch.meaning.column_meanings import Meaning, Rank
from torquefit.batch.meaning.header_matcher import HeaderMatcher
from torquefit.batch.meaning.listed_figures import Marker
from torquefit.batch.meaning.vocabulary import CLERICAL, PLAIN, UNRELATED, phrase, readings, spellings
from torquefit.batch.structure.lexicon import Role, Title
from torquefit.duty.prose import Sighting, sightings
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import ValueReader
from torquefit.errors import InputError
from torquefit.library.vocabulary import fold
from torquefit.memos import memoized
from torquefit.spreadsheets.records import cell_text, is_empty, is_figure
from torquefit.wording import ENGLISH

_DASHES = re.compile(r"[-–—−_\s]+")
_BRACKETED_UNITS = re.compile(r"[(\[]([^\W\d]+) ?/ ?([^\W\d]+)[)\]]")
_LONGEST_LABEL = 80


class ListLanguage:
    """Says what the headers and words of a list mean. It also serves as the `Lexicon` for finding the structure."""

    def __init__(self, library: Library, mapped: Iterable[str] = (), kept: Mapping[str, str] | None = None) -> None:
        self.model, self.matcher = library.selector.model, HeaderMatcher(library)
        self.vocabulary, self.inputs = self.matcher.vocabulary, self.matcher.inputs
        self.map = ColumnMap(mapped, kept or {}, self.matcher)
        self.rating_headers: dict[
            str, str
        ] = {}  # Headers above texts such as "11 kW 1460 rpm", with their first input.
        self.meaning = memoized(self._meaning)
        self._role = memoized(self._find_role)
        self.can_read = memoized(self._can_read)
        self.sightings = memoized(self._sightings)
        totals = "|".join(re.escape(word[:3]) for word in self.vocabulary.totals)
        self._may_be_total = re.compile(f"{totals}|[^ -~]", re.IGNORECASE)  # Spares most rows a closer look.
        self.variant_marks = [
            Marker(self.inputs[name])
            for name, spec in self.vocabulary.inputs.items()
            if spec.has_variants and name in self.inputs
        ]
        self._foreign = {name: set(map(fold, spellings(spec.foreign))) for name, spec in self.vocabulary.inputs.items()}

    def _meaning(self, title: Title) -> Meaning:
        if mapped := self.map.find(title):
            return mapped
        match = self.matcher.meaning
        *upper, lowest = title
        is_marked = bool(upper) and self.is_unit(lowest) and not self.is_known(lowest)
        whole = match(" ".join([*upper, f"[{lowest.strip('[]() ')}]" if is_marked else lowest]))
        if not upper or (whole.name and whole.rank < Rank.MISFIT) or whole.kind == "id":
            return whole
        above, below = self.meaning(tuple(upper)), match(lowest)
        if below.kind == "unit":
            return above if above.kind in ("id", "name", "prose", "label") else below
        if below.kind in ("id", "name", "prose", "quantity", "label") and not above.name:
            return below
        if not below.name and (above.kind in ("id", "name", "quantity", "label") and whole.kind != "unclear"):
            return above
        if above.kind == "input" and not self.matcher.is_numeric(above.name) and below.kind == "unknown":
            return above  # Below it stands a hint at the values.
        lower = self.meaning(title[1:]) if title[1:] != (lowest,) else below
        if lower.name and self._says_nothing(title[0]) and not is_marked:
            return lower
        if below.kind in ("unrelated", "id", "quantity") or (above.kind == "unrelated" and is_marked):
            return below if below.kind in ("id", "quantity") else Meaning("unrelated")
        if lower.name and whole.kind == "unrelated" and not is_marked:
            return replace(lower, rank=Rank.TENTATIVE) if lower.kind == "input" else lower
        return whole

    def joint_meanings(self, title: str) -> list[Meaning]:
        """Returns the two meanings of a header with a slash between two inputs or units, or else an empty list.

        The two halves may share words, as in "Shaft motor / pump [mm]".
        """
        title = _BRACKETED_UNITS.sub(r"[\1] / [\2]", title) if len(title) <= _LONGEST_LABEL else ""
        for slash in re.finditer("/", title):
            left, right = title[: slash.start()].split(), title[slash.end() :].split()
            for before, after in product((left[:-1], []), (right[1:], right[-1:] * (len(right) > 1), [])):
                one, other = (self.meaning((" ".join(words),)) for words in ([*left, *after], [*before, *right]))
                differ = one.name != other.name or "" != one.unit != other.unit != ""
                if differ and all(part.kind == "input" and part.rank == Rank.SURE for part in (one, other)):
                    return [one, other]
        return []

    def terms(self, text: str) -> set[str]:
        """Returns all the terms that the words of a text may stand for."""
        words = self.vocabulary.words(text[: limits.VALUE_LENGTH])
        return {term for word in words for sense in word.senses for term in sense}

    def is_known(self, text: str) -> bool:
        """Tells whether the vocabulary knows every word of a text."""
        words = self.vocabulary.words(text[: limits.VALUE_LENGTH])
        return bool(words) and all(word.senses and not word.is_symbol and word.senses[0] != {PLAIN} for word in words)

    def _says_nothing(self, group: str) -> bool:
        terms = next(readings(self.vocabulary.words(group[: limits.VALUE_LENGTH])))
        return not terms & {*self.vocabulary.measures, UNRELATED} and (
            not terms or not self.is_known(group) or CLERICAL in terms
        )

    def role(self, title: Title) -> Role:
        if self.rating_headers and title and (name := self.rating_headers.get(title[-1])):
            return Role(name, numeric=True, firm=True, vital=True, known=True)
        return self._role(title)

    def _find_role(self, title: Title) -> Role:
        if not any(title):
            return Role()
        if len(title) == 1 and is_figure(title[0]) and not self.map.find(title) and not self.names_variant(title[0]):
            return Role()  # A drive's "11 kW" is no header for a power.
        meaning, words = self.meaning(title), self.vocabulary.words(" ".join(title)[: limits.VALUE_LENGTH])
        if meaning.rank != Rank.MAPPED and (joint := self.joint_meanings(" ".join(title))):
            meaning = joint[0]
        if meaning.kind in ("input", "absent"):
            firm = meaning.rank < Rank.TENTATIVE and not meaning.is_symbol
            is_numeric, is_leading = self.matcher.is_numeric(meaning.name), self.matcher.is_leading(meaning.name)
            return Role(meaning.name, is_numeric, firm, is_leading or meaning.rank == Rank.MAPPED, known=firm)
        are_known = bool(words) and all(word.senses and not word.is_symbol for word in words)
        is_unrelated = meaning.kind == "unrelated" and (are_known or "[" in title[-1] or "(" in title[-1])
        is_id = meaning.kind in ("id", "name")
        is_known = is_id or (are_known and not is_unrelated)
        return Role(is_id=is_id, is_mapped=meaning.rank == Rank.MAPPED, known=is_known, unrelated=is_unrelated)

    def names_variant(self, text: str) -> bool:
        text = text[: limits.VALUE_LENGTH]
        rests = (marker.without(text) for marker in self.variant_marks)
        return any(rest != text and not is_figure(rest) for rest in rests)

    def heads_values(self, text: str, column: int) -> bool:
        if mapped := self.map.find((f"column {column + 1}",)) or self.map.find((text,)):
            return mapped.kind == "value"
        is_mapped_elsewhere = self.map.gives("value")
        return not is_mapped_elsewhere and phrase(text[: limits.VALUE_LENGTH]) in self.vocabulary.value_headers

    def is_unit(self, text: str) -> bool:
        text = text[: limits.VALUE_LENGTH].strip("[]() ")
        bare = re.sub(r"^(?:in|en) ", "", text)
        return self.vocabulary.unit_terms(bare) is not None

    def takes_fractions(self, name: str | None, unit: str) -> bool:
        if name not in self.inputs:
            return False
        own = self.inputs[name or ""].node.type.unit
        return any(find_units(unit, own) & find_units(other, own) for other in self.vocabulary.fraction_units)

    def _sightings(self, text: str) -> list[Sighting]:
        return list(sightings(text[: limits.REMARK_LENGTH], self.model.input_set))

    def fitted(self, meaning: Meaning, texts: list[str]) -> Meaning:
        """Returns the meaning that a header has above these cells: "Environment" may hold words or temperatures."""
        name, other = meaning.name or "", self.vocabulary.of_input(meaning.name).or_else or ""
        if other not in self.inputs or not texts or meaning.is_literal or meaning.unit or meaning.rank != Rank.SURE:
            return meaning
        fits_own, fits_other = (any(self.can_read(one, text) for text in texts) for one in (name, other))
        return Meaning("input", other, maybe=(other,)) if fits_other and not fits_own else meaning

    def takes_any_text(self, name: str | None) -> bool:
        input = self.inputs.get(name or "")
        return input is not None and input.spec.type == "text" and not input.vocabulary.values

    def _can_read(self, name: str, text: str) -> bool:
        if self.takes_any_text(name) and self.is_foreign(name, text):
            return False
        try:
            ValueReader(self.inputs[name], text, ENGLISH).read()
        except InputError:
            return False
        return True

    def is_value(self, label: str, cell: Any) -> bool:
        if is_empty(cell) or len(label) > _LONGEST_LABEL or not (role := self.role((label,))).firm:
            return False
        if role.numeric:
            return is_figure(cell)
        return not self.role((str(cell),)).firm and self.can_read(role.subject or "", str(cell))

    def is_foreign(self, name: str | None, text: str) -> bool:
        """Tells whether a cell holds something else than the input. In free text, its first words are enough."""
        words = self._foreign.get(name or "")
        if words and self.takes_any_text(name):
            starts = accumulate(phrase(text[: limits.VALUE_LENGTH]).split())
            return not words.isdisjoint(starts) and all(one.topic.input != name for one in self.sightings(text))
        return fold(text) in words if words else False

    def is_filled(self, cell: Any) -> bool:
        text = cell_text(cell).strip()
        return bool(text) and not self.is_blank(text)

    def is_blank(self, text: str, name: str | None = None) -> bool:
        """Tells whether a text means "not given".

        A word such as `none` does not if it is a value of the input `name`.
        """
        if _DASHES.fullmatch(text):
            return True
        return fold(text) in self.vocabulary.blanks and not (name in self.inputs and self.can_read(name or "", text))

    def is_pending(self, text: str) -> bool:
        return fold(text) in self.vocabulary.pending

    def is_placeholder(self, text: str) -> bool:
        return self.is_blank(text) or self.is_pending(text) or text in self.vocabulary.dittos

    def withdraws(self, text: str) -> bool:
        """Tells whether a text says that a drive is no longer wanted."""
        words = phrase(text[: limits.REMARK_LENGTH])
        return words in self.vocabulary.withdrawn_status or self.vocabulary.withdrawn.search(words) is not None

    def starts_note(self, text: str) -> bool:
        first = phrase(text[:_LONGEST_LABEL]).partition(" ")[0]
        return first in self.vocabulary.notes or first.removesuffix("s") in self.vocabulary.notes

    def total_label(self, text: str) -> Literal["whole", "part", ""]:
        if len(text) > _LONGEST_LABEL or not self._may_be_total.search(text):
            return ""
        key, totals = phrase(text), self.vocabulary.totals
        words = key.split()
        others = [word for word in words if word not in totals and word.removesuffix("s") not in totals]
        if key in totals or "".join(words) in totals:
            return "whole"
        if len(others) == len(words):
            return ""
        are_plain = all(word.senses or len(word.text) == 1 for word in self.vocabulary.words(" ".join(others)))
        return "whole" if are_plain else "part"
