"""Holds the library that the service answers from, and takes a shop's new price list while it runs."""

import logging
import threading
import time

from torquefit.api import Library, price_findings
from torquefit.errors import LibraryError

_SETTLED = 1.0  # Seconds for which an export must not have changed. Before that, it may still be half written.
_log = logging.getLogger("torquefit")
_Stamp = tuple[int, int, int] | None


class Served:
    """The service's library. Each request takes it once, and so sees either the old prices or the new ones."""

    def __init__(self, library: Library) -> None:
        shop = library.selector.model.shop
        self.latest, self._path = library, shop.price_file if shop else None
        self.has_refused = False  # Whether the latest export was faulty.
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
            assert new.price_list and old.price_list
            faults = [f"row {one.line}: {one.message}" for one in new.price_list.faults_since(old.price_list)]
        except LibraryError as error:
            new, faults = old, [one.message for one in error.diagnostics]
        if stamp != self._stamp():
            return
        self._read, self.has_refused = stamp, bool(faults)
        if faults:
            _log.error("the new price list is faulty, so the old one is kept: %s", "; ".join(faults[:5]))
        elif new.fingerprint != old.fingerprint:
            self.latest = Library(new.model, new)
            _log.warning("%s", "\n".join(["the new price list is in use", *price_findings(new)]))
