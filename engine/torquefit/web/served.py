"""Holds the library that the service answers from, and takes a shop's new price list while it runs."""

import logging
import threading
import time

from torquefit.api import Library, price_findings
from torquefit.errors import LibraryError
from torquefit.selector import Selector

_SETTLED = 1.0  # Seconds for which an export must not have changed. Before that, it may still be half written.
_log = logging.getLogger("torquefit")
_Stamp = tuple[int, int, int] | None


def _faults(selector: Selector) -> list[str]:
    """Returns the findings that cost a part its price or its stock. A row that matches no part does not."""
    from torquefit.shop.price_list import NO_PART

    found = selector.price_list.findings if selector.price_list else []
    return [f"row {one.line}: {one.message}" for one in found if one.code != NO_PART]


class Served:
    """The service's library. Each request takes it once, and so sees either the old prices or the new ones."""

    def __init__(self, library: Library) -> None:
        shop = library.selector.model.shop
        self.latest, self._path = library, shop.price_file if shop else None
        self._lock = threading.Lock()
        self._read: _Stamp = None  # The file may have changed since the library was loaded, so it is read once more.
        self._seen: tuple[_Stamp, float] = None, 0.0

    def _stamp(self) -> _Stamp:
        try:
            found = self._path.stat() if self._path else None
        except OSError:
            return None  # The stock system may have removed it in order to write it again.
        return found and (found.st_mtime_ns, found.st_size, found.st_ino)

    def is_behind(self) -> bool:
        """Tells whether there is a new export that has stopped changing."""
        if (stamp := self._stamp()) is None or stamp == self._read:
            return False
        if stamp != self._seen[0]:
            self._seen = stamp, time.time()
        return time.time() - min(self._seen[1], stamp[0] / 1e9) >= _SETTLED

    def library(self) -> Library:
        """Returns the library. While one request reads a new export, the others are answered from the old one."""
        if self.is_behind() and self._lock.acquire(blocking=False):
            try:
                self._take_the_export()
            finally:
                self._lock.release()
        return self.latest

    def _take_the_export(self) -> None:
        stamp, old = self._stamp(), self.latest.selector
        try:
            new = old.with_prices()
            faults = _faults(new) if len(_faults(new)) > len(_faults(old)) else []
        except LibraryError as error:
            new, faults = old, [one.message for one in error.diagnostics]
        if stamp != self._stamp():
            return
        self._read = stamp
        if faults:
            _log.error("the new price list is faulty, so the old one is kept: %s", "; ".join(faults[:5]))
        elif new.fingerprint != old.fingerprint:
            self.latest = Library(new.model, new)
            _log.warning("%s", "\n".join(["the new price list is in use", *price_findings(new)]))
