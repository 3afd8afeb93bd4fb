"""Lets a signal end a command as an exception does, so that everything is tidied on the way out."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_BY_SIGNAL = 128  # As shells count: Ctrl-C gives 130, and SIGTERM 143.


class _Stop:
    def __init__(self) -> None:
        self.signal = 0
        self.is_under_way = False

    def on_signal(self, number: int, _: object) -> None:
        if not self.is_under_way:  # A second Ctrl-C must not cut the tidying short.
            self.signal, self.is_under_way = number, True
            raise KeyboardInterrupt

    def on_unraisable(self, event: Any) -> None:
        """A finaliser cannot pass an exception on. Files that a failed write left open complain in theirs."""
        if issubclass(event.exc_type, KeyboardInterrupt):
            import threading

            self.is_under_way = False
            threading.Timer(0.01, signal.raise_signal, [self.signal]).start()
        elif not issubclass(event.exc_type, OSError | ValueError):
            sys.__unraisablehook__(event)


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    stop = _Stop()
    sys.unraisablehook = stop.on_unraisable
    try:
        for name in ("SIGINT", "SIGTERM", "SIGHUP"):
            # What nohup or a shell's & has switched off stays off.
            if (number := getattr(signal, name, None)) and signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, stop.on_signal)
        yield
    except BaseException as error:  # A library may wrap the interrupt in an error of its own.
        stop.is_under_way = True
        has_finished = isinstance(error, SystemExit) and not error.code  # Stopping is how a server finishes.
        if not stop.signal or has_finished:
            raise
        sys.exit(_BY_SIGNAL + stop.signal)
