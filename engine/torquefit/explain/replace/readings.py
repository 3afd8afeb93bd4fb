"""Reads a marking: finds the types and designations in it, and chooses among them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from torquefit import limits
from torquefit.duty.picks import value_beginning
from torquefit.explain.case import Case
from torquefit.explain.replace.text import MarkingText, squeezed
from torquefit.formula.types import Choices
from torquefit.library.installed import SIZE, Installed, InstalledType
from torquefit.library.model import Family
from torquefit.library.vocabulary import spell
from torquefit.memos import kept_on_first

_SHORTEST_NAME = 4  # A shorter beginning, such as a single letter, names no type without its size.


@dataclass(eq=False)
class Reading:
    """One way to read a marking.

    `size` is the size as it is written, and `pick` holds the choices that the marking states. `core` holds the
    positions of the tokens that name the type and size, and `used` those of all that are understood.
    """

    type: InstalledType | None
    family: Family | None
    size: str | None
    pick: Choices
    core: range
    used: set[int] = field(default_factory=set)
    unread: list[str] = field(default_factory=list)

    @property
    def stated(self) -> Choices:
        """The choices that the marking states, and those that hold for its type otherwise."""
        return (self.type.pick if self.type else {}) | self.pick

    @property
    def is_whole(self) -> bool:
        """Whether it has a size, and that is on record where the type has figures."""
        return self.family.main_choice.name in self.pick if self.family else self.size is not None


@kept_on_first
def _designations(empty: Case) -> dict[str, list[Choices]]:
    offered, found = empty.solver.offered({}), dict[str, list[Choices]]()
    for choices in offered if offered.at_most <= limits.DESIGNATIONS_READ else ():
        found.setdefault(squeezed(empty.fill_code(empty.family.designation, choices)), []).append(dict(choices))
    return found


def _by_designation(text: MarkingText, case: Case, installed: Installed) -> Iterator[Reading]:
    family, designations = case.family, _designations(case.empty)
    own = next((one for one in installed.types.values() if one.family is family and not one.spec.look_alike), None)
    for span, letters in text.spans():
        # A designation of figures alone would be found in any long marking.
        if letters in designations and (not letters.isdigit() or len(span) == len(text.tokens)):
            first, *others = designations[letters]
            pick = {name: value for name, value in first.items() if all(one[name] == value for one in others)}
            yield Reading(own, family, spell(first[family.main_choice.name]), pick, span, set(span))


def _sizes_at(text: MarkingText, start: int, kind: InstalledType) -> Iterator[tuple[int, str, Any]]:
    """Yields the sizes that may stand at a position: the position after each, its text, and its value or None."""
    choice = kind.family.main_choice if kind.family else None
    written = kind.sizes | ({spell(value): value for value in choice.vocabulary.values} if choice else {})
    ends = {end: name for name in written if (end := text.after(name, start)) is not None}
    yield from ((end, name, written[name]) for end, name in ends.items())
    if start < len(text.tokens) and start + 1 not in ends and (token := text.tokens[start])[0].isdigit():
        yield start + 1, token, choice and choice.vocabulary.spellings.get(token, value_beginning(choice, token))


def _past(text: MarkingText, start: int, fillers: list[str]) -> int:
    """Returns the position after the fillers that stand at `start`."""
    while end := max((text.after(word, start) or 0 for word in fillers), default=0):
        start = end
    return start


def _by_form(text: MarkingText, kind: InstalledType, fillers: list[str]) -> Iterator[Reading]:
    family, pattern = kind.family, kind.spec.size_pattern
    for form, stated in kind.written.items():
        before, after = form.split(SIZE)
        for opening in text.find(before):
            is_named = len(squeezed(before)) >= _SHORTEST_NAME
            if is_named and not after:
                yield Reading(kind, family, None, {}, opening, set(opening))
            for end, size, value in _sizes_at(text, _past(text, opening.stop, fillers * is_named), kind):
                if (stop := text.after(after, end)) is not None and re.fullmatch(pattern or ".*", size, re.IGNORECASE):
                    pick = stated | ({family.main_choice.name: value} if family and value is not None else {})
                    yield Reading(kind, family, size, pick, core := range(opening.start, stop), set(core))


def _take(text: MarkingText, reading: Reading, phrases: Iterable[str]) -> bool:
    """Marks the phrases as understood wherever they stand apart from what already is. Tells whether there was one."""
    count = len(reading.used)
    for phrase in sorted(phrases, key=len, reverse=True):
        for span in text.find(phrase):
            reading.used.update(span if reading.used.isdisjoint(span) else ())
    return len(reading.used) > count


def _completed(text: MarkingText, reading: Reading) -> bool:
    """Adds the maker's name and the details. Returns False if the type needs its maker's name, and that is lacking."""
    if (kind := reading.type) is None:
        return True
    if not _take(text, reading, kind.spec.makers) and kind.spec.needs_maker:
        return False
    for words in sorted(kind.details, key=len, reverse=True):
        pick = kind.details[words]
        # Words that contradict earlier ones stay unread, and so are reported.
        if all(reading.pick.get(name, value) == value for name, value in pick.items()) and _take(
            text, reading, [words]
        ):
            reading.pick = reading.pick | pick
    return True


def _rivals(text: MarkingText, found: list[Reading]) -> list[Reading]:
    """Returns the reading that understands most, with those that do so too or that name a second part."""
    weights = {one: text.weight(one.used) for one in found}
    # A size on record counts for more than an unknown one in the same place.
    whole = [one for one in found if one.is_whole]
    found = [one for one in found if one.is_whole or not any(one.used <= other.used for other in whole)]
    best = max(found, key=weights.__getitem__)
    equals = [one for one in found if weights[one] == weights[best]]
    names = {one.type.name for one in equals if one.type}
    equals = [one for one in equals if not one.type or names.isdisjoint(one.type.spec.yields_to)] or equals
    seconds = [one for one in whole if best.used.isdisjoint(one.core) and len(one.core) > 1]
    distinct: dict[Any, Reading] = {}
    for one in (*sorted(equals, key=lambda one: -len(one.pick)), *sorted(seconds, key=lambda one: -weights[one])[:1]):
        size = one.pick.get(one.family.main_choice.name) if one.family else one.size
        distinct.setdefault((one.type.spec.title["en"] if one.type else one.family, size), one)
    return list(distinct.values())


def readings_of(marking: str, installed: Installed, sold: Iterable[Case]) -> list[Reading]:
    """Returns what a marking can mean: nothing if it is not known, and more than one thing if it is unclear."""
    text = MarkingText(marking)
    found = [one for case in sold for one in _by_designation(text, case, installed)]
    found += [one for kind in installed.types.values() for one in _by_form(text, kind, installed.fillers)]
    found = [one for one in found if _completed(text, one)]
    rivals = _rivals(text, found) if found else []
    for one in rivals:
        _take(text, one, installed.fillers)
        measures = [span for word in installed.measures for span in text.find(word) if one.used.isdisjoint(span)]
        one.used.update(*measures)
        beside = {at for span in measures for at in (span.start - 1, span.stop)}
        left = ((at, token) for at, token in enumerate(text.tokens) if at not in one.used)
        one.unread = [token for at, token in left if not ("/" in token or (at in beside and token[0].isdigit()))]
    return rivals


def inputs_called_for(marking: str, installed: Installed) -> dict[str, str]:
    """Returns the inputs that words of the marking call for, each with its word."""
    text = MarkingText(marking)
    return {name: word for word, name in installed.calls_for.items() if any(text.find(word))}
