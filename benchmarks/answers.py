"""Whole answers against the first release's: each release in a process of its own, taking turns."""

import json
import math
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.common import Duty, Figure, duties
from benchmarks.release import release_python

_TURN = 5
_CORRECTED = (".permitted_slip_time.value", ".slip_time.limit")  # It now stops at one hour.


class _Answerer:
    def __init__(self, python: str) -> None:
        command = [python, "-P", str(Path(__file__).with_name("answerer.py"))]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def ask(self, task: str, some: list[Duty], wants_answers: bool = False) -> tuple[float, list[Any]]:
        assert self.process.stdin and self.process.stdout
        print(json.dumps([task, some, wants_answers]), file=self.process.stdin, flush=True)
        seconds, answers = json.loads(self.process.stdout.readline())
        return seconds, list(map(json.loads, answers))


def assert_kept(then: Any, now: Any, path: str = "") -> None:
    """Every field of the release is there with its figure. Texts may be worded otherwise, and checks be added."""
    if path.endswith(_CORRECTED):
        return
    if path.endswith(".checks"):
        then, now = ({check["rule"]: check for check in checks} for checks in (then, now))
    if isinstance(then, dict):
        for name, value in then.items():
            assert name in now, f"{path}.{name} is missing"
            assert_kept(value, now[name], f"{path}.{name}")
    elif path.endswith((".families", ".feasible", ".consult", ".nearest")) and isinstance(then, list):
        for pair in zip(then, now, strict=True):
            assert_kept(*pair, path)
    elif isinstance(then, float):
        assert math.isclose(then, now), f"{path}: {then} became {now}"
    elif isinstance(then, int) or path.endswith((".status", ".verdict")) or ".choice." in path:
        assert then == now, f"{path}: {then} became {now}"


def _against(name: str, tasks: dict[_Answerer, str], cases: list[Duty]) -> Figure:
    seconds = dict.fromkeys(tasks, 0.0)
    for start in range(0, len(cases), _TURN):
        for answerer, task in tasks.items():
            seconds[answerer] += answerer.ask(task, cases[start : start + _TURN])[0]
    then, now = (1e3 * total / len(cases) for total in seconds.values())
    return Figure(
        f"{name}, speed against the first release", f"{then / now:.2f} ×", f"{now:.2f} ms against {then:.2f} ms"
    )


def run() -> Iterator[Figure]:
    then, now = _Answerer(release_python()), _Answerer(sys.executable)
    with then.process, now.process:
        earlier, cases = list(duties(200, seed=6)), list(duties(3000, seed=7))
        for pair in zip(*(one.ask("whole_json", earlier, True)[1] for one in (then, now)), strict=True):
            assert_kept(*pair)
        yield _against("select for VEKO as JSON text", {then: "whole_json", now: "whole_json"}, cases[:400])
        yield _against("its ranked list alone", {then: "ranked_list", now: "ranked_list"}, cases)
        keystrokes = {then: "released_keystroke", now: "keystroke"}
        _against("", keystrokes, earlier[:50])
        yield _against("a keystroke over all families", keystrokes, cases[:300])
