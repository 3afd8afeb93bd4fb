"""Works on one uploaded list in a thread of its own. The list's files are removed when that thread ends."""

import base64
import logging
import re
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from torquefit.api import Library
from torquefit.batch.drive_list import DriveList
from torquefit.batch.rows import ERROR, Job, Result
from torquefit.batch.run import run_batch
from torquefit.errors import InputError
from torquefit.web.entries import inputs_seen_by
from torquefit.web.list_reading import ListWording, open_list, reading_of
from torquefit.web.requests import Language, Units

_FOLDER = "torquefit-upload-"
_NAME_LENGTH = 50
_PAUSE = 0.0005  # Seconds between drives. Without a pause, other requests would wait for the interpreter's lock.
_log = logging.getLogger("torquefit")


class Upload(BaseModel):
    """The query parameters of an upload: the file's name, how to read it, and whether only to preview it."""

    name: str = "list"
    sheet: str | None = None
    map: list[str] = []
    ignore_unknown: bool = False
    lang: Language = "en"
    units: Units = "metric"
    locale: str | None = Field(None, max_length=40)
    preview: bool = False


class _Abandoned(Exception):
    """The client has gone away."""


class ListWork:
    """The preview of one uploaded list, or the selection for all its drives.

    The route reads `progress` while the thread runs, and `outcome` once it has ended. Setting `is_abandoned` stops it.
    """

    def __init__(self, library: Library, upload: Upload, content: bytes) -> None:
        self._library, self._upload, self._content = library, upload, content
        self.wording = ListWording(upload.lang, upload.units, inputs_seen_by(library.selector.model, None))
        self.progress: dict[str, int] | None = None
        self.outcome: dict[str, Any] | None = None
        self.is_abandoned = False

    def start(self, on_end: Callable[[], None]) -> None:
        # The thread is not a daemon, so that a service that is told to stop still removes the files.
        threading.Thread(target=self._work, args=(on_end,), name="torquefit-list").start()

    def _work(self, on_end: Callable[[], None]) -> None:
        outcome: dict[str, Any] = {"problem": self.wording.say("upload.fault")}
        try:
            with tempfile.TemporaryDirectory(prefix=_FOLDER) as folder:
                outcome = self._in_folder(Path(folder))
        except InputError as error:
            outcome = {"problem": error.problems[0].message, "kind": error.problems[0].field}
        except _Abandoned:
            pass
        except Exception:
            _log.exception("a drive list could not be worked on")
        finally:
            on_end()
            self.outcome = outcome

    def _in_folder(self, folder: Path) -> dict[str, Any]:
        upload = self._upload
        # The file keeps its name, which the workbook shows. It gets its own folder, as it may be called results.xlsx.
        path = folder / "in" / (re.sub(r"[^\w .()-]", "_", upload.name)[-_NAME_LENGTH:].strip(". ") or "list")
        path.parent.mkdir()
        path.write_bytes(self._content)
        answers = {"mapped": upload.map, "ignores_unknown": upload.ignore_unknown, "locale": upload.locale}
        drives = open_list(path, self._library, upload.sheet, self.wording, **answers)
        return {"reading": reading_of(drives)} if upload.preview else self._select(drives, folder)

    def _select(self, drives: DriveList, folder: Path) -> dict[str, Any]:
        upload, out, grades = self._upload, folder / "results.xlsx", Counter[str]()
        self.progress = {"done": 0, "total": drives.count}

        def on_drive(rows: list[Result]) -> None:
            if self.is_abandoned:
                raise _Abandoned
            grades.update(ERROR if row["status"] == ERROR else row["grade"] for row in rows)
            self.progress = {"done": grades.total(), "total": drives.count}
            time.sleep(_PAUSE)

        job = Job(lang=upload.lang, units=upload.units, locale=upload.locale, typed=False, best=True)
        run_batch(drives, job, self._library, ((), True), out, 1, on_drive)
        return {"grades": grades, "workbook": base64.b64encode(out.read_bytes()).decode()}
