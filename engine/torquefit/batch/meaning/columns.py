"""Settles what each column of a table is, from its header, its neighbours and a sample of its cells."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from torquefit.batch.meaning.column_map import IGNORE, TEXT
from torquefit.batch.meaning.column_meanings import Kind, Meaning, Rank
from torquefit.batch.meaning.header_matcher import UNKNOWN
from torquefit.batch.meaning.joint_columns import Joint, find_joints
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import phrase, spellings
from torquefit.batch.structure.lexicon import Title
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.spreadsheets.records import cell_text, is_figure, unit_in
from torquefit.suggestions import closest

_YES_OR_NO = re.compile(r"[(\[]?\b(?:y|yes|j|ja) ?/ ?(?:n|no|nein)\b[)\]]?", re.IGNORECASE)
_DIGITS = re.compile("[0-9]+")
_WORDS_TRIED = 6


@dataclass(eq=False)
class Column:
    """One column of a table, with what it is taken to mean and a sample of its cells."""

    index: int
    title: str
    meaning: Meaning
    sample: list[Any]  # Some of its different cells, without placeholders.
    is_headed: bool
    key: str = ""  # What names it in a mapping: its title, or its number if another column has the same title.
    kept_as: tuple[str, str] | None = None  # Its line in a reading file, if the user has settled it.
    is_hidden: bool = False
    unit_column: int | None = None
    is_id: bool = False
    stated_unit: str = ""  # The unit that a title or note gives for figures without one.
    stated_at: str = ""
    part_of: Joint | None = None

    def mean(self, **changes: Any) -> None:
        self.meaning = replace(self.meaning, **changes)

    def pass_through(self, as_text: bool = False) -> None:
        """Settles the column as no input, on the user's word. With `as_text`, its words still count as remarks."""
        self.meaning = Meaning("prose" if as_text else "unrelated", rank=Rank.MAPPED)
        self.kept_as = self.key, TEXT if as_text else IGNORE

    def set_aside(self, doubtfully: bool) -> None:
        maybe = self.meaning.maybe or tuple(filter(None, [self.meaning.name]))
        self.meaning = Meaning("unclear", maybe=maybe) if doubtfully else Meaning("unrelated")


def of_kind(columns: Iterable[Column], *kinds: Kind) -> list[Column]:
    return [column for column in columns if column.meaning.kind in kinds]


def _has_letters(cell: Any) -> bool:
    return isinstance(cell, str) and any(map(str.isalpha, cell))


def _is_tag(cell: Any) -> bool:
    return isinstance(cell, str) and not is_figure(cell) and _DIGITS.search(cell) is not None


class _Settler:
    """Corrects the meanings that the headers suggest, by looking at each column's cells and at the other columns."""

    def __init__(self, columns: list[Column], language: ListLanguage, elsewhere: Collection[str]) -> None:
        self.columns, self.language, self.matcher, self.elsewhere = columns, language, language.matcher, elsewhere

    def reading(self, name: str | None = None) -> list[Column]:
        return [column for column in of_kind(self.columns, "input") if name in (None, column.meaning.name)]

    def find_unit_columns(self) -> None:
        """Finds the columns that hold units. Each serves the nearest columns that its units fit, on either side."""
        candidates = [
            column
            for column in self.columns
            if column.meaning.rank != Rank.MAPPED and column.sample and not any(map(is_figure, column.sample))
        ]
        served: dict[int, list[Column]] = {}
        for column in candidates:
            units = [text for cell in column.sample if self.language.is_unit(text := cell_text(cell))]
            is_named = column.meaning.kind == "unit" and any(len(unit) > 1 for unit in units)
            if is_named or (len(units) == len(column.sample) and column.meaning.kind not in ("id", "unrelated")):
                takers = [one for one in self.reading() if one not in candidates]
                fitting = [one for one in takers if any(self.matcher.takes(one.meaning.name, unit) for unit in units)]
                are_letters = all(len(unit) == 1 and unit.isalpha() for unit in units)
                served[column.index] = [one for one in fitting if abs(one.index - column.index) == 1 or not are_letters]
        for taker in self.reading():
            offers = [index for index, fitting in served.items() if taker in fitting]
            nearest = min(offers, key=lambda index: (abs(index - taker.index), index < taker.index), default=None)
            if nearest is not None and (abs(nearest - taker.index) == 1 or not taker.meaning.unit):
                taker.unit_column = nearest
        for column in self.columns:
            if any(taker.unit_column == column.index for taker in self.columns):
                column.meaning = Meaning("unit")
            elif column.meaning.kind == "unit":
                column.meaning = UNKNOWN

    def read_ticks(self, column: Column) -> None:
        """Reads a column as an input if its header names one of the input's values, as VFD does, and it has ticks."""
        if column.meaning.rank == Rank.MAPPED or not any(fold(cell_text(cell)) in FLAGS for cell in column.sample):
            return
        title = phrase(_YES_OR_NO.sub("", column.title))
        for name, said in self.language.vocabulary.inputs.items():
            for value, headers in said.ticked.items():
                if name in self.language.inputs and title in map(phrase, spellings(headers)):
                    column.meaning = Meaning("input", name, maybe=(name,), ticked=value)

    def check_cells_fit(self, column: Column) -> None:
        """Doubts or drops a column's meaning if none of its cells can be a value of the input that it names."""
        language, texts = self.language, [cell_text(cell) for cell in column.sample]
        meaning = column.meaning = language.fitted(column.meaning, texts)
        name = meaning.name or ""
        if meaning.rank == Rank.MAPPED or not texts:
            return
        if all(language.is_foreign(name, text) for text in texts):
            column.set_aside(doubtfully=False)
        elif language.vocabulary.of_input(name).lenient:
            return  # Each cell that cannot be read raises its own doubt.
        elif self.matcher.is_numeric(name):
            has_rival = any(any(map(is_figure, other.sample)) for other in self.reading(name) if other is not column)
            are_words = not any(letter.isdigit() for text in texts for letter in text)
            is_demanded = meaning.is_literal or self.matcher.is_leading(name)
            if are_words and all(isinstance(cell, str) for cell in column.sample) and (has_rival or not is_demanded):
                column.meaning = (
                    Meaning("prose") if has_rival else replace(meaning, is_exact=False, rank=Rank.TENTATIVE)
                )
        elif not meaning.is_literal and not any(language.can_read(name, text) for text in texts):
            known = language.inputs[name].vocabulary.spellings
            if not any(closest(fold(text), known, cutoff=0.8) for text in texts):
                column.mean(is_exact=False)

    def learn_from_cells(self, column: Column) -> None:
        """Guesses the meaning of a column with a vague header from its cells, which may hold units or known words."""
        language, sample = self.language, column.sample
        units = {unit_in(cell) for cell in sample}
        if all(len(unit) > 1 and language.vocabulary.unit_terms(unit) for unit in units):
            found = language.meaning((column.title if column.is_headed else "", f"[{min(units)}]"))
            if found.kind in ("input", "absent", "unclear"):
                column.meaning = replace(found, unit="")
        elif column.meaning.kind == "unknown":
            # Ticks under a header such as Heavy say what the header says.
            are_ticks = all(fold(cell_text(cell)) in FLAGS for cell in sample)
            texts = [column.title] if are_ticks else [one for one in sample[:_WORDS_TRIED] if _has_letters(one)]
            if fitting := tuple(name for name in language.inputs if self._could_list(name, texts)):
                column.meaning = Meaning("unclear", maybe=fitting)

    def _could_list(self, name: str, texts: list[str]) -> bool:
        """Tells whether at least half of the texts are among the listed words of an input that has no column."""
        input = self.language.inputs[name]
        if not texts or input.spec.type != "text" or not input.vocabulary.values or self.reading(name):
            return False
        return 2 * sum(self.language.can_read(name, text) for text in texts) >= len(texts)

    def doubt_numbered_sets(self) -> None:
        """Doubts main inputs whose headers come in numbered sets, as P1, n1, P2 and n2 do for a motor of two speeds."""
        sets: dict[str, list[Column]] = {}
        for column in self.reading():
            if column.sample and column.meaning.rank != Rank.MAPPED and not self.language.names_variant(column.title):
                sets.setdefault(_DIGITS.sub("0", column.title), []).append(column)
        numbered = [
            some
            for some in sets.values()
            if len({one.title for one in some}) > 1 and any(self.matcher.is_leading(one.meaning.name) for one in some)
        ]
        for column in (column for some in numbered for column in some if len(numbered) > 1):
            column.mean(rank=max(column.meaning.rank, Rank.UNSURE))

    def prefer_the_visible(self) -> None:
        """Sets a hidden column aside if it gives a quantity, or an input that a visible column gives too."""
        for column in of_kind(self.columns, "input", "quantity", "part_quantity"):
            if column.is_hidden and column.meaning.rank not in (Rank.MAPPED, Rank.RESERVE):
                name = column.meaning.name
                if not name or any(one.sample and not one.is_hidden for one in self.reading(name)):
                    column.set_aside(doubtfully=True)

    def drop_namesakes(self) -> None:
        present = {column.meaning.name for column in self.columns if column.sample} | set(self.elsewhere)
        for column in self.columns:
            beside = self.language.vocabulary.of_input(column.meaning.name).beside.split()
            if beside and present.isdisjoint(beside) and not column.meaning.is_literal:
                column.set_aside(doubtfully=False)

    def settle_rivals(self) -> None:
        for column in self.reading():
            meaning = column.meaning
            rivals = [one.meaning for one in self.reading(meaning.name) if one is not column and one.sample]
            if meaning.instead and meaning.rank < Rank.TENTATIVE and not self.reading(meaning.instead):
                if any(rival.rank <= meaning.rank and not rival.instead for rival in rivals):
                    column.mean(name=meaning.instead, maybe=(meaning.instead,))
            elif meaning.rank != Rank.MAPPED and (mapped := [one for one in rivals if one.rank == Rank.MAPPED]):
                # A reading file lists the rivals that its writer saw, so any other is new.
                if all(one.is_kept for one in mapped):
                    column.set_aside(doubtfully=True)
                else:
                    column.pass_through()
            elif meaning.rank == Rank.TENTATIVE and (
                not self.matcher.is_leading(meaning.name) or any(rival.rank < Rank.TENTATIVE for rival in rivals)
            ):
                is_word_column = not any(map(is_figure, column.sample)) and self.matcher.is_numeric(meaning.name)
                column.meaning = Meaning("unclear", maybe=meaning.maybe, is_exact=is_word_column)

    def choose_id(self) -> None:
        known = self.language.vocabulary.id_headers

        def merit(column: Column) -> tuple[int, bool, bool, int]:
            key = phrase(column.title)
            is_count = all(map(is_figure, column.sample))
            place = known.index(key) if key in known else len(known)
            is_description = "prose" in self.language.terms(column.title) and not all(map(_is_tag, column.sample))
            return (
                column.meaning.rank,
                column.meaning.kind != "id",
                is_description,
                place + (is_count and key not in known),
            )

        first = self.columns[0]
        is_name = first.meaning.kind == "name" or (not first.is_headed and not any(map(is_figure, first.sample)))
        are_tags = first.meaning.kind == "unknown" and bool(first.sample) and all(map(_is_tag, first.sample))
        ids = of_kind(self.columns, "id") or [first] * (is_name or are_tags)
        if ids:
            min(ids, key=merit).is_id = True


def _parts_of_joint_columns(columns: list[Column], language: ListLanguage) -> list[Column]:
    by_index, parts = {column.index: column for column in columns}, []
    titles = {one.index: one.title for one in columns if one.is_headed and one.meaning.rank != Rank.MAPPED}
    for joint in find_joints(titles, {one.index: one.sample for one in columns}, language):
        whole = by_index[joint.index]
        whole.meaning = Meaning("joint")
        split = list(filter(None, (joint.split(cell, language) for cell in whole.sample)))
        for index, meaning in joint.parts.items():
            if meaning.kind == "input":
                cells = [one[index] for one in split if one[index]]
                parts.append(
                    Column(index, whole.title, meaning, cells, True, whole.key, None, whole.is_hidden, part_of=joint)
                )
    return parts


def _column(index: int, title: Title, is_namesake: bool, cells: Iterable[Any], language: ListLanguage) -> Column:
    stand_in, text = f"column {index + 1}", " ".join(title)
    key = text if text and not is_namesake else stand_in
    by_number = language.map.find((stand_in,))
    if by_number and by_number.is_kept and key != stand_in:
        by_number = None  # The number was meant for a column without a header of its own, so this is another.
    meaning = by_number or (language.meaning(title) if title else UNKNOWN)
    sample = [cell for cell in cells if not (type(cell) is str and language.is_placeholder(cell))]
    kept_as = language.map.to_keep((stand_in,) if by_number else title, key)
    return Column(index, text or stand_in, meaning, sample, bool(title), key, kept_as)


def settle_columns(
    titles: Sequence[Title],
    samples: dict[int, list[Any]],
    hidden: Collection[int],
    language: ListLanguage,
    elsewhere: Collection[str],
) -> list[Column]:
    """Decides what each column of a table means.

    `samples` has an entry for each column in use. `elsewhere` names the inputs that are given outside the table.
    """
    columns, times = [], Counter(fold(" ".join(title)) for title in titles)
    for index in sorted({*samples, *(index for index, title in enumerate(titles) if title)}):
        title = titles[index] if index < len(titles) else ()
        columns.append(_column(index, title, times[fold(" ".join(title))] > 1, samples.get(index, ()), language))
        columns[-1].is_hidden = index in hidden
    columns += _parts_of_joint_columns(columns, language)
    settler = _Settler(columns, language, elsewhere)
    settler.find_unit_columns()
    for column in settler.reading():
        settler.check_cells_fit(column)
    for column in columns:
        settler.read_ticks(column)
        if column.sample and column.meaning.kind in ("unknown", "name") and column.meaning.rank != Rank.MAPPED:
            settler.learn_from_cells(column)
    settler.drop_namesakes()
    settler.prefer_the_visible()
    settler.settle_rivals()
    settler.doubt_numbered_sets()
    settler.choose_id()
    return columns
