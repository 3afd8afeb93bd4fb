"""Finds the encoding of a text file: UTF-8, UTF-16, UTF-32 or Windows-1252."""

import codecs
import re
import warnings
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from torquefit import limits
from torquefit.places import Document, Place

_CHUNK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Runs of bytes that are rare in Western text in Windows-1252, but common in UTF-8 and in Cyrillic, Greek or Asian text.
_OTHER_SCRIPT = re.compile(
    rb"(?![\xc4\xd6\xdc\xdf\xe4\xf6\xfc]{3})(?:[\xc0-\xff]{3}|([\x80-\xff])(?!\1)[\x80-\xff]{3})"
    rb"|(?:[\x81-\x9f\xa1-\xbf][\x40-\x7e\x80-\xff]){3}|\xc3[\x80-\xbf]"
    # Signs inside a word, which are letters in the Central European code page.
    rb"|[A-Za-z]{2}[\xa3\xa5\xaf\xb3\xb9\xbe\xbf\x9f][a-z]|[A-Za-z][\xa3\xa5\xaf\xb3\xb9\xbe\xbf\x9f][A-Za-z\xe0-\xff]{2}"
    rb"|[A-Za-z][aiouy]\xb3\W|[a-z]\x9c[\xe6cnlmw]"
)


class GarbledText(UnicodeWarning):
    """Warns that a file's texts may be read in the wrong code page. It is no error, as figures are not affected."""


class UnreadableFile(Exception):
    """A file that cannot be used. The message completes a sentence that starts with "the file"."""

    def __init__(self, message: str, hint: str = "") -> None:
        """`hint` is the advice that goes with the message when the file belongs to a library."""
        super().__init__(message)
        self.hint = hint


def _cannot_be_read(error: OSError) -> UnreadableFile:
    return UnreadableFile(f"cannot be read: {error.strerror}", "check the name, and that you may read the file")


def _too_large(limit: int) -> UnreadableFile:
    return UnreadableFile(f"is larger than the limit of {limit // limits.MIB} MiB", "split it into smaller files")


def _chunks(stream: BinaryIO) -> Iterator[bytes]:
    stream.seek(0)
    return iter(partial(stream.read, _CHUNK), b"")


def _decodes(stream: BinaryIO, encoding: str) -> bool:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        if any("\0" in decoder.decode(chunk) for chunk in _chunks(stream)):
            return False
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True


def other_script(stream: BinaryIO) -> tuple[int, str] | None:
    """Returns the line and the text at which a file that is read as Windows-1252 first looks like another code page."""
    line = 1
    for chunk in _chunks(stream):
        if match := _OTHER_SCRIPT.search(chunk):
            return line + chunk.count(b"\n", 0, match.start()), match[0].decode("cp1252")
        line += chunk.count(b"\n")
    return None


def _warn_of_other_script(stream: BinaryIO, path: Path) -> None:
    if found := other_script(stream):
        message = (
            f"{path}:{found[0]}: the file is read as Windows-1252, but {found[1]!r} suggests another "
            "code page, in which case its texts are garbled; save it as UTF-8"
        )
        warnings.warn(message, GarbledText, stacklevel=1)


def find_encoding(stream: BinaryIO, path: Path, warns: bool = True) -> str:
    """Finds a file's encoding. It tries the whole file, because the only umlaut may stand in its last row.

    If `warns` is set, a file that is read as Windows-1252 but looks like another code page gives a GarbledText warning.
    """
    head = next(_chunks(stream), b"")
    candidates = [encoding for mark, encoding in _MARKS if head.startswith(mark)][:1]
    if not candidates and head.count(0) > len(head) // 4:
        candidates = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    for encoding in candidates or ["utf-8", "cp1252"]:
        if _decodes(stream, encoding):
            if warns and encoding == "cp1252":
                _warn_of_other_script(stream, path)
            return encoding
    message = "is not text in UTF-8, UTF-16 or Windows-1252, or holds a NUL character; save it as UTF-8"
    raise UnreadableFile(message, "check the name, and save the file as UTF-8 text")


def is_file_within(folder: Path, name: str) -> bool:
    """Tells whether a name leads to a file in the folder or below it, once all links are followed."""
    path = folder / name
    return "\0" not in name and path.resolve().is_relative_to(folder.resolve()) and path.is_file()


def require_file(path: Path, limit: int) -> None:
    try:
        size = path.stat().st_size
    except OSError as error:
        raise _cannot_be_read(error) from None
    if path.is_dir():
        raise UnreadableFile("is a folder, not a file", "name a file, or rename the folder")
    if size > limit:
        raise _too_large(limit)


def read_text(path: Path, limit: int) -> str:
    require_file(path, limit)
    try:
        with path.open("rb") as stream:
            # A pipe has no size to look at beforehand.
            data = b"".join(islice(iter(partial(stream.read, _CHUNK), b""), limit // _CHUNK + 1))
    except OSError as error:
        raise _cannot_be_read(error) from None
    if len(data) > limit:
        raise _too_large(limit)
    text = data.decode(find_encoding(BytesIO(data), path))
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff")


def read_source(path: Path) -> Document:
    """Reads a library file as text, without parsing it. Raises LibraryError if it cannot be read."""
    try:
        return Document(str(path), read_text(path, limits.LIBRARY_FILE_BYTES))
    except UnreadableFile as error:
        raise Place(Document(str(path))).error("file", f"the file {error}", error.hint) from None
