"""Splits a column that holds several inputs, such as `kW / rpm` with `15 / 1460`, into one column for each."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.column_meanings import Meaning, Rank
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.numerals import read_numeral
from torquefit.spreadsheets.records import Record, cell_text, is_empty, is_figure, unit_in

_SPACED_SLASH = re.compile(r"\s+/\s+")
_BETWEEN_FIGURES = re.compile(r"(?:\s*[/;]\s*|,\s+)(?=[0-9Øø])")
_WITH_UNIT = re.compile(
    r"(?<![\w=])(?<![0-9][.,])[0-9][0-9.,]*(?:/[0-9][0-9.,]*)* ?((?:1/)?[^\W\d]+(?:3?/[^\W\d]+|-1|⁻¹)?)(?![\w])"
)


def rating_in(text: str, title: str, language: ListLanguage) -> tuple[dict[str, str], str]:
    """Splits a text such as "5,5kW 400V 1455 1/min" into the figures that their units give to inputs, and the rest.

    Figures in units that no input has are dropped.
    """
    figures: dict[str, str] = {}

    def taken(match: re.Match[str]) -> str:
        if language.vocabulary.is_foreign_unit(unit := match[1]):
            return " "
        meanings = (language.meaning(one) for one in ((title, f"[{unit}]"), (f"[{unit}]",)) if language.is_unit(unit))
        name = next((one.name for one in meanings if one.kind == "input" and one.rank == Rank.SURE), None)
        if name is None or name in figures:
            return match[0]
        figures[name] = match[0]
        return " "

    rest = _WITH_UNIT.sub(taken, text[: limits.REMARK_LENGTH])
    return figures, " ".join(filter(lambda word: any(map(str.isalnum, word)), rest.split()))


def note_rating_headers(top: Iterable[Record], language: ListLanguage) -> bool:
    """Tells the language which headers stand above texts with several main inputs. Returns whether there is one."""
    found: dict[str, str] = {}
    for above, row in pairwise(top):
        for column, cell in row.written()[: limits.LIST_COLUMNS]:
            title = " ".join(cell_text(above.at(column)).split())
            if isinstance(cell, str) and is_figure(cell) and title and not any(map(str.isdigit, title)):
                names = list(filter(language.matcher.is_leading, rating_in(cell, "", language)[0]))
                found |= {title: names[0]} if len(names) > 1 else {}
    language.rating_headers |= found
    return bool(found)


@dataclass(frozen=True)
class Joint:
    """A column that holds several inputs. `parts` maps the new column for each figure to that figure's meaning.

    The figures are told apart by their order, or by their units if `by_unit` is set.
    """

    index: int
    title: str
    parts: dict[int, Meaning]
    by_unit: bool = False

    def split(self, cell: Any, language: ListLanguage) -> dict[int, Any] | None:
        """Splits a cell into its figures, by their new columns. Returns None if it has too many or too few.

        A unit at the end of the cell holds for every figure that it fits. Split by units, what is left over stays in
        the column itself.
        """
        text = cell_text(cell).strip()
        if is_empty(cell) or language.is_placeholder(text):
            return dict.fromkeys(self.parts, text)
        if self.by_unit:
            found, rest = rating_in(text, self.title, language)
            taken = {index: found.pop(meaning.name or "", "") for index, meaning in self.parts.items()}
            return taken | {self.index: " ".join([rest, *found.values()]).strip()}
        spaced = _SPACED_SLASH.split(text)  # These figures may be fractions with slashes of their own.
        if len(figures := spaced if len(spaced) == len(self.parts) else _BETWEEN_FIGURES.split(text)) != len(
            self.parts
        ):
            return None
        is_fraction = (numeral := read_numeral(text)) and numeral.is_fraction
        if (
            is_fraction
            and figures is not spaced
            and any(not one.unit or language.takes_fractions(one.name, one.unit) for one in self.parts.values())
        ):
            return None  # Spaces around the slash tell 3 / 4 from three quarters.
        last = unit_in(figures[-1])
        return {
            index: f"{figure} {last}"
            if last and not unit_in(figure) and language.matcher.takes(meaning.name, last)
            else figure
            for (index, meaning), figure in zip(self.parts.items(), figures, strict=True)
        }


def _by_units(title: str, texts: list[str], language: ListLanguage) -> list[Meaning]:
    ratings = [rating_in(text, title, language)[0] for text in texts]
    if 2 * sum(len(rating) > 1 for rating in ratings) < len(ratings):
        return []
    names = dict.fromkeys(name for rating in ratings for name in rating)
    return [Meaning("input", name, maybe=(name,)) for name in names]


def find_joints(titles: dict[int, str], samples: dict[int, list[Any]], language: ListLanguage) -> Iterator[Joint]:
    """Yields the columns that hold several inputs. Their new columns are numbered after all that are in use."""
    free = count(max((*titles, *samples), default=0) + 1)
    for index, title in titles.items():
        texts = [cell.strip() for cell in samples.get(index, ()) if isinstance(cell, str) and is_figure(cell)]
        if any(map(_BETWEEN_FIGURES.search, texts)) and (meanings := language.joint_meanings(title)):
            yield Joint(index, title, {next(free): meaning for meaning in meanings})
        elif meanings := _by_units(title, texts, language):
            yield Joint(index, title, {next(free): meaning for meaning in meanings}, by_unit=True)
