"""Finds the drives that a list names twice, as it does when an old revision stands beside the new one."""

from array import array
from collections import Counter
from collections.abc import Iterable

from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.library.vocabulary import fold
from torquefit.spreadsheets.records import Record, cell_text

_SHELVES = 256
_LONGEST_COUNTER = 3


class Tags:
    """Gives each drive of a table the key by which it is recognised if it comes again."""

    def __init__(self, columns: list[Column]) -> None:
        self._id = next((column for column in columns if column.is_id), None)
        self._names = [column.index for column in of_kind(columns, "name", "prose", "id")][:2]

    def key(self, record: Record) -> tuple[int, bool] | None:
        """Returns a drive's key, and whether that is a tag. It is None for a drive without an id.

        A name such as "Fan" or a running number is no tag: it may well come twice on one sheet.
        """
        if self._id is None or not (text := fold(cell_text(record.at(self._id.index)))):
            return None
        if any(map(str.isdigit, text)) and not (text.replace(".", "").isdigit() and len(text) <= _LONGEST_COUNTER):
            return hash(text), True
        return hash((text, *(fold(cell_text(record.at(index))) for index in self._names))), False


def repeated(sheets: Iterable[Iterable[tuple[int, bool]]]) -> set[int]:
    """Returns the keys that come twice: tags anywhere, and other ids on two sheets.

    The keys are packed and counted in parts, so that a list of a million drives needs 8 MB for this.
    """
    shelves = [array("q") for _ in range(_SHELVES)]
    sheets = list(sheets)
    for keys in sheets:
        others = set()
        for key, is_tag in keys:
            if is_tag:
                shelves[key % _SHELVES].append(key)
            elif len(sheets) > 1:
                others.add(key)
        for key in others:
            shelves[key % _SHELVES].append(key)
    return {key for shelf in shelves for key, times in Counter(shelf).items() if times > 1}
