"""Finds the ways in which a header can be split into a name and a unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from torquefit.batch.meaning.vocabulary import ListVocabulary
from torquefit.duty.numerals import normalise

_BRACKETED = re.compile(r"[\[({] ?(?:(?:in|en) )?([^\[\](){}]*?) ?[\])}]")
_GAP = re.compile(r"[ _](?:in|en)[ _]|,? ?/ ?|[,:;]? |[,_.-]|(?<=[a-zØø])(?=[A-Z°]|k[WN]|mm$)")
_NO_UNIT = re.compile(r"[\[(] ?[-1/]? ?[\])]|(?<= )-(?= |$)|\(?\*+\)?|(?<=[^\W\d])s\b(?<=\(s)|\(s\)")
_FOOTNOTE = re.compile(r"(?:(?<=[^\W\d]{4})|(?<=[\]) ]))[¹²³⁴-⁹]+⁾?|(?<![(\w/-])[1-9]\)|\((?:[Nn]ote )?[1-9]\)")
_CONDITION = re.compile(r"(?:@ ?|(?<![\w/^(\[-])|(?<=[(\[]))[0-9]{2,}(?:/[0-9]+)? ?(°? ?[^\W\d]{1,3})\b")


class Split(NamedTuple):
    """One way to split a header, such as "Power" and "kW" for "Power in kW"."""

    name: str
    unit: str
    is_marked: bool  # The unit has brackets or its own row, so it is meant as one even if it does not fit.


def cleaned(text: str, vocabulary: ListVocabulary) -> str:
    """Removes footnote marks, empty brackets, and conditions such as "at 50 Hz" from a header."""
    text = _NO_UNIT.sub(" ", normalise(_FOOTNOTE.sub(" ", text.replace("kgcm²", "kgcm2").replace("kgmm²", "kgmm2"))))

    def condition(match: re.Match[str]) -> str:
        is_scale = re.fullmatch("10+", match[0].removesuffix(match[1]).strip()) is not None  # As in 1000 Nm.
        return " " if vocabulary.unit_terms(match[1]) and not is_scale else match[0]

    return " ".join(_NO_UNIT.sub(" ", _CONDITION.sub(condition, text)).split()).strip(" :")


def brackets(text: str) -> Iterator[Split]:
    """Yields a split for each pair of brackets, the last first. A unit that is written twice is removed both times."""
    for match in reversed(list(_BRACKETED.finditer(text))):
        yield Split(text.replace(match[0], " ").strip(), match[1], True)


def splits(text: str, vocabulary: ListVocabulary) -> Iterator[Split]:
    """Yields the splits of a header whose unit is a known one."""
    gaps = list(_GAP.finditer(text))
    found = [*brackets(text), Split("", text, False)]
    for gap in gaps:
        found.append(Split(text[: gap.start()], text[gap.end() :], False))
        if "/" in gap[0]:
            found.append(Split(text[: gap.start()], "/" + text[gap.end() :], False))
    found += [Split(text[gap.end() :], text[: gap.start()], False) for gap in reversed(gaps)]
    words = text.split()
    found += [Split(" ".join(words[:at] + words[at + 1 :]), words[at], False) for at in range(1, len(words) - 1)]
    for split in found:
        is_stray_letter = len(split.unit) == 1 and split.unit.isalpha() and not text.endswith(split.unit)
        if (split.is_marked or not is_stray_letter) and vocabulary.unit_terms(split.unit) is not None:
            yield split._replace(unit=split.unit.strip())
