"""Opens an XLSX, XLS or ODS workbook."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

from torquefit import limits
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.sheet import Sheet

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class _Book(Protocol):
    """What the reader of each workbook format provides."""

    names: list[str]
    hidden: set[str]  # The names of the hidden sheets.

    def sheet(self, name: str) -> Sheet: ...


def _signature(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(4)


def is_workbook(path: Path) -> bool:
    """Tells by its first bytes whether a file is a workbook. The name cannot be trusted: some .xls files are text."""
    return _signature(path) in (_ZIP, _COMPOUND)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except UnreadableFile:
        raise
    except Exception as error:  # A damaged file can fail anywhere in the zip, the XML or xlrd.
        raise UnreadableFile(f"is not a readable XLSX, XLS or ODS workbook ({error})") from None


def _open(path: Path) -> _Book:
    if _signature(path) == _COMPOUND:
        from torquefit.spreadsheets.xls import XlsBook

        return XlsBook(path)
    from torquefit.spreadsheets.ods import OdsBook
    from torquefit.spreadsheets.xlsx import XlsxBook

    archive = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        raise UnreadableFile(f"unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // limits.MIB} MiB")
    return OdsBook(archive) if "content.xml" in archive.namelist() else XlsxBook(archive)


class Workbook:
    """A workbook in any of the three formats. A damaged file raises UnreadableFile."""

    def __init__(self, path: Path) -> None:
        with _reading():
            self._book = _open(path)
        self.names, self.hidden = self._book.names, self._book.hidden

    def sheet(self, name: str) -> Sheet:
        with _reading():
            return self._book.sheet(name).finish()
