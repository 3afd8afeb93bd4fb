"""Streams the XML parts of a zipped workbook."""

import zipfile
from xml.parsers import expat

from torquefit.library.files.decoding import UnreadableFile
from torquefit.memos import memoized

Attributes = dict[str, str]


@memoized
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def without_prefixes(given: Attributes) -> Attributes:
    return {_local(key): value for key, value in given.items()}


def is_on(value: str | None) -> bool:
    return value not in (None, "0", "false", "none")


def _refuse_doctype(*_: object) -> None:
    raise UnreadableFile("holds XML with a document type, which no spreadsheet writes")


class PartReader:
    """The base of the readers for one XML part.

    It calls `open` and `close` for each element, with the tag's name without its prefix. Text collects in `text`.
    """

    def __init__(self) -> None:
        self.text: list[str] = []

    def open(self, tag: str, given: Attributes) -> None:
        raise NotImplementedError

    def close(self, tag: str) -> None:
        pass

    def take_text(self) -> str:
        text = "".join(self.text)
        self.text.clear()
        return text

    def read(self, archive: zipfile.ZipFile, name: str) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda tag, given: self.open(_local(tag), given)
        parser.EndElementHandler = lambda tag: self.close(_local(tag))
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = self.text.append, _refuse_doctype
        with archive.open(name) as stream:
            parser.ParseFile(stream)
