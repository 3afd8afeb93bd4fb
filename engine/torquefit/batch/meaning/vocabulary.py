"""Holds the library's vocabulary for drive lists, and splits a text into the words of that vocabulary."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, product
from typing import NamedTuple

from torquefit.duty.numerals import normalise
from torquefit.duty.unit_names import find_units, is_unit, tidy
from torquefit.formula.units import UnitError, parse_unit
from torquefit.library.loaded import Model
from torquefit.library.schema.headers import HeadersFile, ListedInputSpec
from torquefit.library.schema.inputs import InputsFile
from torquefit.library.vocabulary import fold
from torquefit.memos import memoized

Terms = frozenset[str]
PLAIN, CLERICAL, UNRELATED = "plain", "clerical", "unrelated"
_TOKEN = re.compile(r"[Øø∑%‰]|[^\W_Øø]+")
_INITIALS = re.compile(r"(?<![^\W_])([A-Za-z])[._]([A-Za-z0-9])(?![^\W_])")  # S.F. and P_N
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")  # WellenDm
_SIGNS = str.maketrans({"⌀": "Ø", "∅": "Ø", "Φ": "Ø", "#": " no "})
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})
_LONGEST_PHRASE, _SHORTEST_PART, _SHORTEST_STEM, _MOST_READINGS = 4, 3, 5, 32
_LONGEST_UNIT = 14
_JOINTS = ("", "s", "n", "en", "e")  # Between the parts of a compound, and as a plural.


class Word(NamedTuple):
    """One word of a text, with the sets of terms that it can stand for in `senses`. An unknown word has none."""

    text: str
    senses: tuple[Terms, ...] = ()
    is_symbol: bool = False


def spellings(text: str) -> list[str]:
    return [spelling.strip() for spelling in text.split(",") if spelling.strip()]


def tokens(text: str) -> list[str]:
    return _TOKEN.findall(_INITIALS.sub(r"\1\2", normalise(text)).translate(_SIGNS))


def phrase(text: str) -> str:
    return " ".join(map(fold, tokens(text)))


def _forms(text: str) -> set[str]:
    return {phrase(text), phrase(text.translate(_UMLAUTS))}


def either(words: Iterable[str]) -> str:
    """Builds a pattern that finds any of these words in a `phrase`, the longest first.

    Without words, it finds nothing.
    """
    keys = {form for word in words for form in _forms(word)}
    return "|".join(map(re.escape, sorted(keys, key=lambda key: (-len(key), key)))) or "(?!)"


def readings(words: Iterable[Word]) -> Iterator[Terms]:
    """Yields the terms for each way of understanding the known words, the likeliest first."""
    for senses in islice(product(*(word.senses for word in words if word.senses)), _MOST_READINGS):
        yield frozenset().union(*senses) - {PLAIN}


def _index(sections: Iterable[dict[str, str]], as_written: bool = False) -> dict[str, tuple[Terms, ...]]:
    found: dict[str, tuple[Terms, ...]] = {}
    for terms, listed in (entry for section in sections for entry in section.items()):
        for spelling in spellings(listed):
            spaced = _forms(spelling)
            solid = {key.replace(" ", "") for key in spaced if len(key) > 2 * _SHORTEST_PART}
            for key in {"".join(tokens(spelling))} if as_written else spaced | solid:
                found[key] = tuple(dict.fromkeys((*found.get(key, ()), frozenset(terms.split()))))
    return found


class ListVocabulary:
    """The words, symbols and units for drive lists from all of a library's files. A later file takes precedence."""

    def __init__(self, model: Model) -> None:
        specs = [file.headers for file, _ in reversed(model.files) if isinstance(file, HeadersFile)]
        older = [file for file, _ in model.files if isinstance(file, InputsFile)]
        self.id_headers = ["id", *(phrase(header) for file in older for header in file.id_headers)]
        self.unit_headers = {"unit", *(phrase(header) for file in older for header in file.unit_headers)}
        self.columns = [column for spec in specs for column in spec.columns]
        self.measures = frozenset(term for spec in specs for term in spec.measures.split())
        self.situations = [situation for spec in specs for situation in spec.situations]
        self.statements = [spec.statements for spec in specs if spec.statements]
        self.value_headers = {phrase(word) for spec in specs for word in spellings(spec.value_headers)}
        dittos = [word for spec in specs for word in spellings(spec.dittos)]
        self.dittos = {form for word in dittos for form in (word, word.capitalize(), word.upper())}
        self.totals = {phrase(word) for spec in specs for word in spellings(spec.totals)}
        self.notes = {phrase(word) for spec in specs for word in spellings(spec.notes)}
        self.blanks = {fold(word) for spec in specs for word in spellings(spec.blanks)}
        self.pending = {fold(word) for spec in specs for word in spellings(spec.pending)}
        self.fraction_units = {unit for spec in specs for unit in spellings(spec.fraction_units)}
        self.withdrawn = re.compile(rf"\b(?:{either(word for spec in specs for word in spellings(spec.withdrawn))})\b")
        self.withdrawn_status = {phrase(word) for spec in specs for word in spellings(spec.withdrawn_status)}
        self.inputs: dict[str, ListedInputSpec] = {}
        for file, place in model.files:
            for name, said in file.headers.inputs.items() if isinstance(file, HeadersFile) else ():
                # What the built-in library says of its own input does not hold for a user's of the same name.
                if not place.is_builtin or name not in model.inputs or model.inputs[name].is_builtin:
                    self.inputs[name] = _combined(said, self.inputs[name]) if name in self.inputs else said
        self._words = _index(spec.words for spec in specs)
        self._symbols = _index((spec.symbols for spec in specs), as_written=True)
        self._units = [(u, term) for spec in specs for term, units in spec.units.items() for u in spellings(units)]
        self._listed_units = {tidy(unit).casefold(): term for unit, term in reversed(self._units)}
        self._symbol_keys = {key.casefold() for key in self._symbols}
        self.unit_terms = memoized(self._unit_terms)
        self._word = memoized(self._single_word)

    def of_input(self, name: str | None) -> ListedInputSpec:
        return self.inputs.get(name or "") or _nothing_said()

    def _unit_terms(self, text: str) -> Terms | None:
        """Returns the terms that a unit implies, which may be none. Returns None if the text is not a unit."""
        if not 0 < len(key := tidy(text).casefold()) <= _LONGEST_UNIT:
            return None
        if key in self._listed_units:
            return frozenset(self._listed_units[key].split())
        if not is_unit(text):
            return None
        for unit, term in self._units:
            try:
                if term != UNRELATED and find_units(text, parse_unit(unit)):
                    return frozenset(term.split())
            except UnitError:
                continue
        return frozenset()

    def is_foreign_unit(self, text: str) -> bool:
        """Tells whether a text is a unit that no input has, such as V or m³/h."""
        return UNRELATED in (self.unit_terms(text) or ())

    def _compound(self, key: str) -> list[str] | None:
        for end in range(len(key), _SHORTEST_PART - 1, -1):
            if (head := key[:end]) in self._words and (end > _SHORTEST_PART or PLAIN not in self._words[head][0]):
                for rest in (key[end + len(joint) :] for joint in _JOINTS if key[end:].startswith(joint)):
                    if (parts := self._compound(rest) if rest else []) is not None:
                        return [head, *parts]
        return None

    def _symbol(self, text: str) -> tuple[Terms, ...]:
        if text.casefold() not in self._symbol_keys:
            return ()
        loosely = (senses for key, senses in self._symbols.items() if key.casefold() == text.casefold())
        return tuple(dict.fromkeys([*self._symbols.get(text, ()), *(sense for senses in loosely for sense in senses)]))

    def is_exact_symbol(self, text: str) -> bool:
        return text in self._symbols

    def _single_word(self, text: str, is_last: bool) -> list[Word]:
        key = fold(text)
        if key in self._words and not (is_last and text in self._symbols):  # A final DE is the symbol, not the word de.
            return [Word(text, self._words[key])]
        if senses := self._symbol(text):
            return [Word(text, senses, is_symbol=True)]
        if key.endswith("s") and len(key) > 2 and key[:-1] in self._words:
            return [Word(text, self._words[key[:-1]])]
        if parts := self._compound(key[:40]):
            return [Word(part, self._words[part]) for part in parts]
        humps = [word for part in _HUMP.split(text[:40]) if part != text[:40] for word in self._word(part, False)]
        if humps and all(word.senses and not word.is_symbol for word in humps):
            return humps
        ending = next((key[start:] for start in range(len(key) - _SHORTEST_STEM + 1) if key[start:] in self._words), "")
        if ending and UNRELATED in self._words[ending][0]:
            return [Word(text, self._words[ending])]  # A compound is a kind of its last part.
        return [Word(text)]

    def words(self, text: str) -> list[Word]:
        found: list[Word] = []
        pieces, start = tokens(text), 0
        while start < len(pieces):
            for length in range(min(_LONGEST_PHRASE, len(pieces) - start), 1, -1):
                some = pieces[start : start + length]
                key = " ".join(map(fold, some))
                senses = self._words.get(key) or self._words.get(key.removesuffix("s"))
                symbol = self._symbol("".join(some)) if not senses and some[-1].isdigit() else ()
                if senses or symbol:
                    found.append(Word(" ".join(some), senses or symbol, bool(symbol) and len(some[0]) == 1))
                    break
            else:
                length = 1
                found += self._word(pieces[start], start == len(pieces) - 1)
            start += length
        return found


@memoized
def _nothing_said() -> ListedInputSpec:
    return ListedInputSpec.model_validate({})


def _combined(later: ListedInputSpec, earlier: ListedInputSpec) -> ListedInputSpec:
    lists = {key: f"{getattr(later, key)}, {getattr(earlier, key)}" for key in ("foreign", "telling", "telling_units")}
    return earlier.model_copy(update={key: getattr(later, key) for key in later.model_fields_set} | lists)
