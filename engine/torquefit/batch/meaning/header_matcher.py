"""Works out what a header means from its words, symbols and unit."""

from dataclasses import replace

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.meaning.column_meanings import MARKING, Meaning, Rank
from torquefit.batch.meaning.header_units import Split, brackets, cleaned, splits
from torquefit.batch.meaning.vocabulary import (
    CLERICAL,
    UNRELATED,
    ListVocabulary,
    Terms,
    Word,
    phrase,
    readings,
    tokens,
)
from torquefit.duty.unit_names import find_units
from torquefit.library.schema.headers import ColumnSpec
from torquefit.library.vocabulary import fold
from torquefit.memos import memoized

UNKNOWN = Meaning("unknown")
_MOST_WORDS = 14
_NONE: Terms = frozenset()


class HeaderMatcher:
    """Matches the text of a header against the library's inputs and vocabulary. Call `meaning` with that text."""

    def __init__(self, library: Library) -> None:
        self.reader, self.inputs = library.selector.reader, library.selector.model.inputs
        self.twins = library.selector.model.input_set.twins
        self.vocabulary = ListVocabulary(library.selector.model)
        self._rules = [
            (terms := frozenset(spec.terms.split()), terms.union(spec.also.split()), spec)
            for spec in self.vocabulary.columns
        ]
        self._resembles = {
            name: tuple(map(fold, input.spec.resembles)) for name, input in self.inputs.items() if input.spec.resembles
        }
        self._marking_headers = set(map(fold, library.selector.model.installed.headers))
        self._leading = [name for name in self.inputs if self.is_leading(name)]
        self.meaning = memoized(self._meaning)

    def is_numeric(self, name: str | None) -> bool:
        """Tells whether an input takes numbers. One that the library lacks counts as numeric."""
        return name not in self.inputs or self.inputs[name or ""].node.type.kind == "number"

    def is_leading(self, name: str | None) -> bool:
        input = self.inputs.get(name or "")
        return input is not None and input.is_quantity and (input.spec.start or input.spec.required)

    def takes(self, name: str | None, unit: str) -> bool:
        input = self.inputs.get(name or "")
        if input is None or not self.is_numeric(name):
            return False
        return fold(unit) in map(fold, input.spec.ignore) or bool(find_units(unit, input.node.type.unit))

    def _by_rule(self, spec: ColumnSpec) -> Meaning:
        if spec.role or not spec.input:
            unsure = tuple(spec.unsure.split())
            return Meaning(spec.role or ("unclear" if unsure else "unrelated"), maybe=unsure)
        names = spec.input.split()
        name = next((name for name in names if name in self.inputs), None)
        if name is None:
            return Meaning("absent", names[0])
        maybe = tuple(dict.fromkeys([name, *(other for other in spec.unsure.split() if other in self.inputs)]))
        rank = Rank.RESERVE if spec.reserve else Rank.UNSURE if spec.unsure else Rank.SURE
        instead = spec.instead if spec.instead in self.inputs else None
        return Meaning(
            "input", name, rank=rank, maybe=maybe, instead=instead, is_quiet=spec.quiet, needs_unit=spec.needs_unit
        )

    def _by_terms(self, words: list[Word], added: Terms = _NONE) -> Meaning | None:
        for terms in (reading | added for reading in readings(words)):
            for needed, allowed, spec in self._rules:
                if needed <= terms <= allowed:
                    return self._by_rule(spec)
        return None

    def _understood(self, text: str, unit: str = "") -> Meaning | None:
        """Returns a header's meaning if it names an input or all its words are known. The unit need not fit."""
        text, words = text.strip(" :*.,Øø⌀∅") or text, self.vocabulary.words(text)
        implied = self.vocabulary.unit_terms(unit) or _NONE
        found = None
        if all(word.senses for word in words):
            if implied and (found := self._by_terms(words, implied)) and found.kind == "unrelated":
                return found
            found = found if found and found.name else self._by_terms(words)
        name = self.reader.canonical(text) if text else None
        if name and name not in self.inputs:
            return Meaning("label", name, is_exact=True)
        if name and not (unit and found and found.name != name and not self.takes(name, unit)):
            is_literal = text == name
            is_ruled = not is_literal and self.inputs[name].is_builtin
            if is_ruled and found and found.kind == "unrelated" and self.vocabulary.of_input(name).beside:
                return found  # In a list, a synonym of the input may head something else of the same name.
            if is_ruled and found and found.is_quiet and found.name != name and self.inputs[name].is_later:
                return found  # "Motor type" may hold any driver, or a maker's code.
            same = found if found and found.name == name and is_ruled else Meaning("input", name, maybe=(name,))
            found = replace(same, is_exact=True, is_literal=is_literal, is_quiet=False)
        elif found and found.name and not unit and all(word.is_symbol for word in words):
            is_letter = len(text) == 1
            if is_letter and not self.vocabulary.is_exact_symbol(text):
                return UNKNOWN
            found = replace(found, rank=Rank.TENTATIVE if is_letter else max(found.rank, Rank.UNSURE), is_symbol=True)
        return replace(found, unit=unit) if found and found.name else found

    def _fits(self, found: Meaning | None, split: Split) -> bool:
        if found is None or not found.name or (not split.name and len(split.unit) == 1):
            return False
        implied = self.vocabulary.unit_terms(split.unit)
        by_unit = self._by_terms(self.vocabulary.words(split.name), implied) if implied else None
        is_absent = found.kind == "absent" and (split.is_marked or len(split.unit) == 1)
        return is_absent or self.takes(found.name, split.unit) or (by_unit is not None and by_unit.name == found.name)

    def _with_unit(self, text: str, may_have_two: bool = True) -> Meaning | None:
        for split in splits(text, self.vocabulary):
            found = self._understood(split.name, split.unit)
            if found and not split.name and (word := self._understood(text)) and word.rank == Rank.RESERVE:
                found = replace(word, unit=text)  # A unit alone, such as BHP, may say which figure it is.
            if self._fits(found, split) or (found and found.kind == "unrelated"):
                return found
            if (
                split.is_marked
                and found
                and not self.is_numeric(found.name)
                and self.vocabulary.is_foreign_unit(split.unit)
            ):
                return Meaning("unrelated")
            is_outer = may_have_two and (split.is_marked or text.endswith(" " + split.unit))
            inner = self._with_unit(split.name, may_have_two=False) if is_outer else None
            if inner and self.takes(inner.name, split.unit):
                input = self.inputs[inner.name or ""]
                first, second = (find_units(unit, input.node.type.unit) for unit in (inner.unit, split.unit))
                return replace(inner, unit=split.unit, other_unit=inner.unit if first != second else "")
        is_unit = len(text) > 1 and self.vocabulary.unit_terms(text) is not None
        leading = [name for name in self._leading if is_unit and self.takes(name, text)]
        return Meaning("input", leading[0], text, maybe=(leading[0],)) if len(leading) == 1 else None

    def _with_odd_bracket(self, text: str) -> Meaning | None:
        """Handles an input's name that is followed by brackets with something other than one of its units.

        For a main input the content is mostly taken as the unit anyway, so that reading the cells reports the error.
        """
        for split in brackets(text):
            found = self._understood(split.name) or self._with_unit(split.name)
            if not found or not found.name or found.kind == "label":
                continue
            is_unit = self.vocabulary.unit_terms(split.unit) is not None
            words = self.vocabulary.words(split.unit)
            if found.kind == "absent" or not (is_unit or self.is_numeric(found.name)):
                return found
            if self.vocabulary.is_foreign_unit(split.unit) and not self._has_advice_on(found.name, split.unit):
                return Meaning("unrelated")
            if split.unit == "%" and not self.is_leading(found.name):
                return Meaning("unclear", maybe=found.maybe)
            if self.is_leading(found.name) or (found.is_exact and self.inputs[found.name].node.type.unit.label):
                is_remark = not is_unit and (bool(found.unit) or any(len(w.text) > 2 and w.senses for w in words))
                return (
                    replace(found, rank=Rank.UNSURE) if is_remark else replace(found, unit=split.unit, rank=Rank.MISFIT)
                )
            return Meaning("unclear", maybe=found.maybe)
        return None

    def _has_advice_on(self, name: str, unit: str) -> bool:
        """Tells whether an input refuses a unit with advice of its own, as a power does kVA."""
        return any(unit in mistake.words for mistake in self.inputs[name].spec.refuse)

    def _resembling(self, text: str) -> list[str]:
        """Returns the inputs that list one of a header's words under `resembles`."""
        keys = [fold(token) for token in tokens(text)]
        return [name for name, words in self._resembles.items() if any(key.startswith(words) for key in keys)]

    def _odd_units(self, text: str, name: str | None, unit: str, words: list[Word]) -> str:
        """Returns a header's unit if it is double, as kW/hp is, or unknown.

        A figure without a unit is then an error.
        """
        further = [
            word.text for word in words if len(word.text) > 1 and not word.senses and self.takes(name, word.text)
        ]
        if further and unit:
            return "/".join([*further, unit])
        return "" if unit else next((split.unit for split in brackets(text) if "/" in split.unit), "")

    def _beside_unrelated(self, words: list[Word], implied: Terms) -> Meaning:
        """Judges a header with a word for something unrelated in it.

        "Bearing temperature" is unrelated as a whole, but "water pump shaft" may still be an input.
        """
        places = [at for at, word in enumerate(words) if word.senses and UNRELATED in word.senses[0]]
        for some in (words[places[-1] + 1 :], words[: places[0]]) if places else ():
            if len(some) > 1 and (found := self._by_terms(some, implied)) and found.maybe:
                return Meaning("unclear", maybe=found.maybe)
        return Meaning("unrelated")

    def _partly_understood(self, text: str) -> Meaning:
        """Judges a header that fits no entry as a whole. Only a main input is ever read from one, and as a guess."""
        vocabulary = self.vocabulary
        split = next((one for one in splits(text, vocabulary) if one.is_marked or len(one.unit) > 1), None)
        if split and not split.is_marked and all(word.senses for word in vocabulary.words(split.unit)):
            split = None
        name, unit = (split.name, split.unit) if split else (text, "")
        words, implied = vocabulary.words(name), vocabulary.unit_terms(unit) or _NONE
        solid = [word for word in words if not word.is_symbol]
        terms = next(readings(solid)) | implied
        if UNRELATED in terms:
            return Meaning("unrelated") if UNRELATED in implied else self._beside_unrelated(words, implied)
        known = [word for word in solid if word.senses and CLERICAL not in word.senses[0]]
        found = self._by_terms(known, implied) or self._by_terms([], terms & vocabulary.measures)
        if found and found.kind == "unrelated" and all(w.senses or not w.text.isalpha() for w in words):
            return found  # Only figures are left over, as for a part load.
        resembling = self._resembling(name)
        if not terms & vocabulary.measures and not resembling:
            is_clerical = CLERICAL in terms and all(word.senses for word in words)
            return Meaning("unrelated") if is_clerical and not unit else UNKNOWN
        if found and self.is_leading(found.name) and (not unit or self.takes(found.name, unit)):
            if odd := self._odd_units(text, found.name, unit, words):
                return replace(found, unit=odd, rank=Rank.MISFIT)
            return replace(found, unit=unit, rank=Rank.TENTATIVE)
        if found and found.kind == "absent":
            return Meaning("unclear", maybe=(found.name or "",))
        return Meaning("unclear", maybe=found.maybe if found and found.maybe else tuple(resembling))

    def _meaning(self, text: str) -> Meaning:
        whole, text = text, cleaned(text[: limits.VALUE_LENGTH], self.vocabulary)
        if text.strip() == "#":
            return Meaning("id")
        if not any(map(str.isalpha, text)):
            return UNKNOWN
        if len(tokens(text)) > _MOST_WORDS:  # A sentence is never read, and trying its every split would be slow.
            return self._partly_understood(text)
        plain = self._understood(text) or self._understood(whole[: limits.VALUE_LENGTH])
        if plain and plain.is_exact and not self.takes(plain.name, text):
            return plain
        if fold(text) in self._marking_headers:
            return Meaning("label", MARKING, is_exact=True)
        if phrase(text) in self.vocabulary.id_headers:
            return Meaning("id", is_exact=True)
        if phrase(text) in self.vocabulary.unit_headers:
            return Meaning("unit")
        with_unit = self._with_unit(text)
        if with_unit and plain and plain.is_exact and plain.name == with_unit.name:
            return replace(with_unit, is_exact=True)
        return with_unit or plain or self._with_odd_bracket(text) or self._partly_understood(text)
