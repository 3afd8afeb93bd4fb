"""Reads a duty file: YAML, or JSON, with one `name: value` for each input."""

import json
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.duty.numerals import decimal_sign_in
from torquefit.duty.values import DecimalStyle, FileValue, quoted
from torquefit.errors import InputError, LibraryError
from torquefit.library.files.decoding import UnreadableFile, read_text
from torquefit.library.files.yaml_files import parse_document
from torquefit.version import FORMAT


def read_duty_file(path: Path) -> dict[str, Any]:
    name, is_json = str(path), path.suffix.lower() == ".json"
    try:
        text = read_text(path, limits.DUTY_FILE_BYTES)
        # YAML reads JSON too, and holds it to the limits on depth and repeated keys.
        data = parse_document(name, text.replace("\t", " ") if is_json else text).data
        if is_json:
            data = json.loads(text)  # Its numbers are real numbers, never read again as text.
    except UnreadableFile as error:
        raise InputError.of(name, f"the file {error}") from None
    except LibraryError as error:
        found = error.diagnostics[0]
        message = found.message.replace("YAML", "JSON") if is_json else f"{found.message}; {found.hint}"
        raise InputError.of(f"{name}:{found.line}:{found.column}", message) from None
    except ValueError as error:
        raise InputError.of(name, f"not valid JSON: {error}") from None
    if not isinstance(data, dict):
        raise InputError.of(name, "a duty file holds one 'name: value' on each line, with a space after the colon")
    version = data.pop("format", FORMAT)
    if str(version) != str(FORMAT):
        raise InputError.of(name, f"format {quoted(version)} is not known to this release, which reads format {FORMAT}")
    decimal_style = DecimalStyle.seen(decimal_sign_in(value) for value in data.values() if isinstance(value, str))
    return {name: FileValue(value, decimal_style) for name, value in data.items()}
