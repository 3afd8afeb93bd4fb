"""Splits a column that holds several inputs, such as `kW / rpm` with `15 / 1460`, into one column for each."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

from torquefit.batch.meaning.column_meanings import Meaning, Rank
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import UNRELATED
from torquefit.batch.records import cell_text, is_empty, is_figure, unit_in
from torquefit.duty.numerals import read_numeral

_BETWEEN_FIGURES = re.compile(r"(?:\s*[/;]\s*|,\s+)(?=[0-9Øø])")


@dataclass(frozen=True)
class Joint:
    """A column that holds several inputs. `parts` maps the new column for each figure to that figure's meaning."""

    index: int
    title: str
    parts: dict[int, Meaning]

    def split(self, cell: Any, language: ListLanguage) -> dict[int, Any] | None:
        """Splits a cell into its figures, by their new columns. Returns None if it has too many or too few.

        A unit at the end of the cell holds for every figure that it fits.
        """
        text = cell_text(cell).strip()
        if is_empty(cell) or language.is_placeholder(text):
            return dict.fromkeys(self.parts, text)
        if len(figures := _BETWEEN_FIGURES.split(text)) != len(self.parts):
            return None
        is_fraction = (numeral := read_numeral(text)) and numeral.is_fraction
        if is_fraction and any(
            not one.unit or language.takes_fractions(one.name, one.unit) for one in self.parts.values()
        ):
            return None  # Spaces around the slash tell 3 / 4 from three quarters.
        last = unit_in(figures[-1])
        return {
            index: f"{figure} {last}"
            if last and not unit_in(figure) and language.matcher.takes(meaning.name, last)
            else figure
            for (index, meaning), figure in zip(self.parts.items(), figures, strict=True)
        }


def _by_units(title: str, sample: list[list[str]], language: ListLanguage) -> list[Meaning]:
    units = [unit_in(figure) for figure in sample[0]]
    if not all(map(language.is_unit, units)):
        return []
    meanings = [
        Meaning("unrelated")
        if UNRELATED in (language.vocabulary.unit_terms(unit) or ())
        else language.meaning((title, f"[{unit}]"))
        for unit in units
    ]
    # Each figure must bring its unit, so that another order in a further row is an error.
    is_sure = all(unit_in(figure) for figures in sample for figure in figures)
    are_known = all(one.kind == "unrelated" or (one.kind == "input" and one.rank == Rank.SURE) for one in meanings)
    names = [one.name for one in meanings if one.name]
    return meanings if is_sure and are_known and len(set(names)) == len(names) > 1 else []


def find_joints(titles: dict[int, str], samples: dict[int, list[Any]], language: ListLanguage) -> Iterator[Joint]:
    """Yields the columns that hold several inputs. Their new columns are numbered after all that are in use."""
    free = count(max((*titles, *samples), default=0) + 1)
    for index, title in titles.items():
        texts = [cell.strip() for cell in samples.get(index, ()) if isinstance(cell, str) and is_figure(cell)]
        several = [figures for text in texts if len(figures := _BETWEEN_FIGURES.split(text)) > 1]
        if several and (meanings := language.joint_meanings(title) or _by_units(title, several, language)):
            yield Joint(index, title, {next(free): meaning for meaning in meanings})
