"""What is worked out from the files that Torquefit ships with. The command keeps it in its cache on disk."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

Found = TypeVar("Found")
MEMOS: dict[tuple[str, str], Any] = {}


def memo(work: Callable[[str], Found]) -> Callable[[str], Found]:
    """For a function of a few names, whose results are plain data."""

    @wraps(work)
    def recalled(name: str) -> Found:
        if (key := (work.__name__, name)) not in MEMOS:
            MEMOS[key] = work(name)
        found: Found = MEMOS[key]
        return found

    return recalled
