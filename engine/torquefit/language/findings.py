"""Collects the faults of a library, so that one run reports them all."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from torquefit.errors import Diagnostic, LibraryError

_LISTED_NAMES = 25


class Findings:
    def __init__(self) -> None:
        self._found: set[Diagnostic] = set()

    def add(self, error: LibraryError) -> None:
        self._found.update(error.diagnostics)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except LibraryError as error:
            self.add(error)

    def __len__(self) -> int:
        return len(self._found)

    def sorted(self) -> list[Diagnostic]:
        return sorted(self._found)


def already_reported() -> LibraryError:
    """For something that refers to a broken definition: stops the work without a second finding."""
    return LibraryError([])


def closest(name: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(name.casefold()[:80], folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def listing(names: Iterable[object]) -> str:
    shown = [str(name) for name in names]
    return ", ".join(shown[:_LISTED_NAMES]) + (", …" if len(shown) > _LISTED_NAMES else "")


def suggest(name: str, known: Iterable[str]) -> str:
    names = list(known)
    match = closest(name, names)
    return f"did you mean '{match}'?" if match else f"known here: {listing(names) or 'none'}"
