"""Selects in several processes, and keeps the order of the list. However the run ends, no process is left running."""

import multiprocessing
import os
import signal
import threading
import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from torquefit.api import Library
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.rows import Job, Outcome, RowSelector
from torquefit.errors import TorquefitError
from torquefit.render.output import STOP_SIGNALS, uninterrupted

Origin = tuple[tuple[Path, ...], bool]  # What Library.load was given, for other processes to load the same.
Entry = tuple[Drive, list[Any]]


class WorkerError(TorquefitError):
    """A process of the run could not start, or ended before its work was done."""


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(connection: Connection, job: Job, origin: Origin) -> None:
    for number in STOP_SIGNALS:  # The main process deals with Ctrl-C.
        signal.signal(number, signal.SIG_IGN if number == signal.SIGINT else signal.SIG_DFL)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    warnings.simplefilter("ignore")  # The main process has told of all that loading the library warns of.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError, MemoryError):
        select = None
        while drives := connection.recv():
            try:
                select = select or RowSelector(job, Library.load(*origin[0], builtin=origin[1]))
                connection.send(list(map(select, drives)))
            except TorquefitError as error:
                connection.send(str(error))


class _Worker:
    """A process that selects for chunks of drives.

    It gets one chunk at a time, so that memory does not grow and the two processes never both wait to send.
    """

    def __init__(self, job: Job, origin: Origin) -> None:
        self._connection, theirs = multiprocessing.Pipe()
        self._process = multiprocessing.Process(target=_work, args=(theirs, job, origin), daemon=True)
        self._process.start()
        theirs.close()

    @contextmanager
    def _alive(self) -> Iterator[None]:
        try:
            yield
        except (EOFError, OSError):
            self.stop()
            code = self._process.exitcode or 0
            cause = f"signal {-code}" if code < 0 else f"status {code}"
            raise WorkerError(f"a worker process ended early ({cause}), so the run was stopped") from None

    def give(self, chunk: list[Entry]) -> None:
        with self._alive():
            self._connection.send([drive for drive, _ in chunk])

    def take(self) -> list[Outcome]:
        with self._alive():
            answer: list[Outcome] | str = self._connection.recv()
        if isinstance(answer, str):
            raise WorkerError(answer)
        return answer

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._connection.close()


def _in_turns(workers: list[_Worker], entries: Iterator[Entry], size: int) -> Iterator[tuple[Entry, Outcome]]:
    busy: deque[tuple[_Worker, list[Entry]]] = deque()
    for worker in workers:
        if chunk := list(islice(entries, size)):
            worker.give(chunk)
            busy.append((worker, chunk))
    while busy:
        worker, chunk = busy.popleft()
        following = list(islice(entries, size))
        outcomes = worker.take()
        if following:
            worker.give(following)
            busy.append((worker, following))
        yield from zip(chunk, outcomes, strict=True)


@contextmanager
def in_parallel(
    entries: Iterable[Entry], job: Job, origin: Origin, processes: int, chunk: int
) -> Iterator[Iterator[tuple[Entry, Outcome]]]:
    workers: list[_Worker] = []
    try:
        for _ in range(processes):
            try:
                with uninterrupted():
                    workers.append(_Worker(job, origin))
            except OSError as error:
                raise WorkerError(f"--jobs: a process cannot be started: {error.strerror}") from None
        yield _in_turns(workers, iter(entries), chunk)
    finally:
        with uninterrupted():
            for worker in workers:
                worker.stop()
