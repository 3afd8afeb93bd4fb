"""Adds the route for drive lists.

The request's body is the file. The answer is a stream of JSON lines, which report progress and end with the outcome.
"""

import asyncio
import json
import threading
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import FastAPI, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response, StreamingResponse

from torquefit import limits
from torquefit.web.list_work import ListWork, Upload
from torquefit.web.served import Served

_ROUTE = "/page/list"
UPLOAD_LIMITS = {_ROUTE: limits.UPLOAD_BYTES}
_LOOK_EVERY = 0.1  # Seconds.
_LOOKS_FOR_A_PLACE = 10
_UNBUFFERED = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}


async def _takes_one_of(places: threading.Semaphore) -> bool:
    """Tries to take one of the places for lists in work, and tells whether it got one.

    It waits a little, because a list that its user has just cancelled still holds its place.
    """
    for _ in range(_LOOKS_FOR_A_PLACE):
        if places.acquire(blocking=False):
            return True
        await asyncio.sleep(_LOOK_EVERY)
    return False


async def _lines(work: ListWork, places: threading.Semaphore, request: Request) -> AsyncIterator[str]:
    """Yields the lines of the answer. The work starts when the client begins to read, and stops when it stops."""
    if not await _takes_one_of(places):
        yield json.dumps({"problem": work.wording.say("upload.busy"), "kind": "busy"}) + "\n"
        return
    try:
        work.start(on_end=places.release)
        while work.outcome is None and not await request.is_disconnected():
            yield json.dumps({"progress": work.progress}) + "\n"
            await asyncio.sleep(_LOOK_EVERY)
        yield json.dumps(work.outcome) + "\n"
    finally:
        work.is_abandoned = True


def add_uploads(app: FastAPI, served: Served) -> None:
    places = threading.Semaphore(limits.UPLOADS_AT_ONCE)

    @app.post(_ROUTE, include_in_schema=False)
    async def drive_list(upload: Annotated[Upload, Query()], request: Request) -> Response:
        work = ListWork(await run_in_threadpool(served.library), upload, await request.body())
        return StreamingResponse(_lines(work, places, request), media_type="application/x-ndjson", headers=_UNBUFFERED)
