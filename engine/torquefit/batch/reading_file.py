"""Reads and writes the file of --reading, which keeps a user's answers on one kind of list."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.batch.drive_list import DriveList
from torquefit.batch.question import unsettled
from torquefit.duty.values import quoted
from torquefit.errors import InputError, LibraryError
from torquefit.library.files.decoding import UnreadableFile, read_text
from torquefit.library.files.yaml_files import parse_document
from torquefit.render.output import write_text
from torquefit.version import FORMAT

OPEN = "open"
_SETTINGS = ("sheet", "locale")
_PLAIN = re.compile(r"(?!(?:null|true|false|yes|no|on|off|y|n)$)[^\W\d][\w ./()\[\]%°-]*(?<! )", re.IGNORECASE)
_OPENING = f"""\
# How `torquefit batch --reading` reads this kind of list. Each column is one of:
#   an input, with a unit if need be, such as `power [W]`; `torquefit inputs` lists them
#   id, quantity or installed
#   ignore   it has no bearing on the selection
#   text     its figures have none, but its words are read as remarks
#   {OPEN}     it is not settled yet
format: {FORMAT}
"""


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=not text.isprintable())


@dataclass
class ReadingFile:
    """The content of a reading file. `columns` maps each header to what its column holds."""

    path: Path
    text: str = ""
    settings: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, path: Path) -> "ReadingFile":
        """Reads the file, or returns an empty one if it is not there. Raises InputError."""
        if not path.exists():
            return cls(path)
        try:
            text = read_text(path, limits.DUTY_FILE_BYTES)
            return cls._of(path, text, parse_document(str(path), text).data)
        except UnreadableFile as error:
            raise InputError.of(str(path), f"the file {error}") from None
        except LibraryError as error:
            found = error.diagnostics[0]
            raise InputError.of(f"{path}:{found.line}:{found.column}", f"{found.message}; {found.hint}") from None

    @classmethod
    def _of(cls, path: Path, text: str, data: Any) -> "ReadingFile":
        if data is None:
            return cls(path, text)
        columns = (data.get("columns") or {}) if isinstance(data, dict) else None
        if not isinstance(columns, dict) or not all(isinstance(one, str | None) for one in columns.values()):
            raise InputError.of(str(path), "this is no reading file, which has 'Header: input' lines under 'columns:'")
        for key, value in data.items():
            if key not in ("format", "columns", *_SETTINGS) or (key in _SETTINGS and not isinstance(value, str)):
                raise InputError.of(
                    str(path), f"{quoted(key)} has no place here; the keys are columns, sheet and locale"
                )
        if data.get("format", str(FORMAT)) != str(FORMAT):
            raise InputError.of(str(path), f"its format is not known to this release, which reads format {FORMAT}")
        settings = {key: data[key] for key in _SETTINGS if key in data}
        return cls(path, text, settings, {header: target or OPEN for header, target in columns.items()})

    @property
    def answers(self) -> dict[str, str]:
        return {header: target for header, target in self.columns.items() if target != OPEN}

    def keep(self, drives: DriveList, **settings: str | None) -> bool:
        """Adds the answers of a run, and tells whether the file was written.

        A new file also lists the columns that are still open. One that is there changes only if an answer is new.
        """
        given = (
            dict(filter(None, (column.kept_as for column in drives.columns()))) | drives.language.map.of_the_layout()
        )
        stated = self.settings | {key: value for key, value in settings.items() if value}
        if self.path.exists() and given.items() <= self.columns.items() and stated == self.settings:
            return False
        columns = {one.column.key: OPEN for one in unsettled(drives)} | self.columns | given
        write_text(self.path, self._written(stated, columns), [drives.path])
        return True

    def _written(self, settings: dict[str, str], columns: dict[str, str]) -> str:
        """Returns the file's new text. The comments of the old one stay: beside their line, or else at the top."""
        opening, beside = [], {}
        for line in self.text.splitlines():
            if line.lstrip().startswith("#"):
                opening.append(f"{line.strip()}\n")
            elif match := re.fullmatch(r"""\s*(?:"(.*?)"|'(.*?)'|(.*?)):\s[^#]*?(\s+#.*)""", line):
                beside[match[1] or match[2] or match[3]] = match[4]
        lines = [f"{key}: {_scalar(value)}{beside.get(key, '')}" for key, value in settings.items()]
        lines += [
            "columns:",
            *(f"  {_scalar(key)}: {_scalar(one)}{beside.get(key, '')}" for key, one in columns.items()),
        ]
        return ("".join(opening) + f"format: {FORMAT}\n" if opening else _OPENING) + "\n".join(lines) + "\n"
