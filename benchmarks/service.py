"""The service on loopback: 32 clients, 20,000 mixed requests, each compared with the Python API. Linux only."""

import hashlib
import http.client
import json
import re
import socket
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import quantiles
from typing import Any

import torquefit
from benchmarks.common import TORQUEFIT, Figure, duties

_CLIENTS, _REQUESTS, _STAGES = 32, 20_000, 4
Request = tuple[str, bytes, int, bytes]  # Route, body, and the status and digest to expect.


def _digest(data: Any) -> bytes:
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).digest()


def _requests() -> Iterator[Request]:
    """Of each ten: four selections, three options, two why-nots and a bad value; a third of them SK, half in German."""
    for number, duty in enumerate(duties(_REQUESTS, seed=5)):
        family, size = ("sk", "400") if number % 3 == 0 else ("veko", "40")
        body, kind = {"duty": duty, "family": family, "lang": "de" if number % 4 < 2 else "en"}, number % 10
        if kind < 4:
            route, expected, body = "select", torquefit.select(**body).to_dict(5), {**body, "limit": 5}
        elif kind < 7:
            route, expected = "options", torquefit.options(**body).to_dict()
        elif kind < 9:
            route, expected = "why-not", torquefit.why_not(**body, pick={"size": size}).to_dict()
            body["pick"] = {"size": size}
        else:
            duty["speed"] = -duty["speed"]
            try:
                torquefit.select(**body)
            except torquefit.InputError as error:
                detail = [{"field": "speed", "loc": ["body", "speed"], "msg": error.problems[0].message}]
                route, expected = "select", {"detail": detail}
        yield route, json.dumps(body).encode(), 422 if kind == 9 else 200, _digest(expected)


def _client(port: int, requests: list[Request]) -> list[tuple[float, bool]]:
    connection, results = http.client.HTTPConnection("127.0.0.1", port, timeout=60), []
    for route, body, status, digest in requests:
        began = time.perf_counter()
        connection.request("POST", f"/api/v1/{route}", body, {"Content-Type": "application/json"})
        response = connection.getresponse()
        answer = response.read()
        results.append(
            (time.perf_counter() - began, (response.status, hashlib.sha256(answer).digest()) == (status, digest))
        )
    connection.close()
    return results


def _wait_for(port: int) -> None:
    for _ in range(200):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise TimeoutError("the service did not start")


def run() -> Iterator[Figure]:
    requests, results, memory = list(_requests()), [], []
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen([*TORQUEFIT, "serve", "--port", str(port)], stderr=subprocess.DEVNULL) as server:
        try:
            _wait_for(port)
            began = time.perf_counter()
            for stage in range(_STAGES):
                share = requests[stage * _REQUESTS // _STAGES : (stage + 1) * _REQUESTS // _STAGES]
                with ThreadPoolExecutor(_CLIENTS) as pool:
                    for found in pool.map(_client, [port] * _CLIENTS, [share[n::_CLIENTS] for n in range(_CLIENTS)]):
                        results += found
                resident = re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{server.pid}/status").read_text())
                memory.append(int(resident[0]) * 1024 / 1e6)
            rate = len(results) / (time.perf_counter() - began)
        finally:
            server.terminate()
    wrong = sum(not right for _, right in results)
    assert not wrong and len(results) == _REQUESTS, f"{wrong} wrong answers"
    cuts = quantiles([1e3 * seconds for seconds, _ in results], n=100)
    yield Figure(
        "service: errors or wrong answers",
        f"{wrong} of {len(results)}",
        f"p50 {cuts[49]:.0f} ms, p99 {cuts[98]:.0f} ms, {rate:.0f} requests/s",
    )
    yield Figure(
        "service: memory at the end against after a quarter",
        f"{memory[-1] / memory[0]:.2f} ×",
        ", ".join(f"{m:.0f}" for m in memory) + " MB",
    )
