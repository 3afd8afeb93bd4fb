"""Writes files so that they appear whole or not at all, and never in place of an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from torquefit.errors import InputError


@contextmanager
def whole_file(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yields the path to write to."""
    try:
        if target.exists() and any(source.exists() and target.samefile(source) for source in inputs):
            raise InputError.of(str(target), "this is the input file; name another file for the results")
        if target.is_dir():
            raise InputError.of(str(target), "this is a folder; name a file")
        if target.exists() and not target.is_file():
            yield target  # A device or a pipe cannot be replaced.
            return
        draft = target.with_name(f".{secrets.token_hex(6)}.part")
        draft.touch(exist_ok=False)
        try:
            yield draft
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.of(str(target), f"the file cannot be written: {error.strerror}") from None


def write_text(target: Path, text: str, inputs: Iterable[Path] = ()) -> None:
    with whole_file(target, inputs) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")
