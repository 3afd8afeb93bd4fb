"""Two ways to keep what has been worked out."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

Found = TypeVar("Found")
Work = TypeVar("Work", bound=Callable[..., Any])
KEPT = "worked_out"
MEMOS: dict[tuple[str, str], Any] = {}


def memo(work: Callable[[str], Found]) -> Callable[[str], Found]:
    """For plain data from the files that Torquefit ships with. The command keeps it in its cache on disk."""

    @wraps(work)
    def recalled(name: str) -> Found:
        if (key := (work.__name__, name)) not in MEMOS:
            MEMOS[key] = work(name)
        found: Found = MEMOS[key]
        return found

    return recalled


def kept_on_first(work: Work) -> Work:
    """Keeps the result on the first argument. An `lru_cache` would keep its whole library alive."""

    @wraps(work)
    def recalled(owner: Any, *others: Any) -> Any:
        if (kept := getattr(owner, KEPT, None)) is None:
            setattr(owner, KEPT, kept := {})
        if (key := (work, *others)) not in kept:
            kept[key] = work(owner, *others)
        return kept[key]

    return cast(Work, recalled)
