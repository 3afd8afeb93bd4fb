"""Streams the rows of a CSV or TSV file. A stray quotation mark spoils one row only, not the rest of the file."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from torquefit import limits
from torquefit.library.files.decoding import UnreadableFile, find_encoding, other_script
from torquefit.spreadsheets.records import Record

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_LINES_IN_A_CELL, _LINES_SAMPLED = 200, 1_000


class TextFile:
    """A CSV or TSV file, with its encoding and the delimiters that it may use."""

    def __init__(self, path: Path, warns: bool = True) -> None:
        self.path = path
        with path.open("rb") as stream:
            self.encoding = find_encoding(stream, path, warns)
            self.may_be_garbled = self.encoding == "cp1252" and other_script(stream) is not None
        declared = _DECLARED.fullmatch(next(self._lines(), "").rstrip("\n"))
        self.declares_delimiter = declared is not None
        self.delimiters = declared[1] if declared else self._delimiters_in_use()

    def _delimiters_in_use(self) -> str:
        """Returns the delimiters that occur in the first lines. Trying each of the others would only waste time."""
        top = "".join(islice(filter(str.strip, self._lines()), _LINES_SAMPLED))
        return "".join(one for one in _DELIMITERS if one in top) or _DELIMITERS[0]

    def _lines(self) -> Iterator[str]:
        with self.path.open(encoding=self.encoding) as stream:
            while line := stream.readline(limits.LIST_LINE_LENGTH + 1):
                if len(line) > limits.LIST_LINE_LENGTH:
                    raise UnreadableFile(f"has a line longer than the limit of {limits.LIST_LINE_LENGTH} characters")
                yield line.lstrip("\ufeff").rstrip("\x1a")  # Joined files keep their start and end marks.

    def records(self, delimiter: str) -> Iterator[Record]:
        source = islice(self._lines(), int(self.declares_delimiter), None)
        ahead: deque[str] = deque()
        number = 0
        while (line := ahead.popleft() if ahead else next(source, None)) is not None:
            number += 1
            if '"' not in line:
                yield Record(number, line.rstrip("\n").split(delimiter))
            elif (cells := _quoted_cells(line, ahead, source, delimiter)) is not None:
                yield Record(number, cells)
            else:
                yield Record(number, line.rstrip("\n").split(delimiter), "open_quote")


def _quoted_cells(line: str, ahead: deque[str], source: Iterator[str], delimiter: str) -> list[str] | None:
    """Splits a line with quotation marks into cells, and takes further lines if a quoted cell continues there.

    If a quotation mark turns out to be a stray one, it returns None and puts those lines back into `ahead`.
    """
    taken: list[str] = []

    def lines() -> Iterator[str]:
        yield line
        while len(taken) < _LINES_IN_A_CELL and (more := ahead.popleft() if ahead else next(source, None)) is not None:
            taken.append(more)
            yield more
        raise csv.Error

    try:
        cells = next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
        # An inch mark further down can close a stray quotation mark; whole rows inside a cell give that away.
        width = line.count(delimiter)
        swallowed = width and any(cell.count(delimiter) >= width for cell in cells if "\n" in cell)
        if not (taken and swallowed and taken[0].count(delimiter) >= width and any(map(str.isdigit, taken[0]))):
            return cells
    except csv.Error:
        pass
    ahead.extendleft(reversed(taken))
    return None
