"""Duties, timing and the table that the benchmarks print."""

import math
import os
import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from statistics import median
from typing import Any, NamedTuple

Duty = dict[str, Any]
TORQUEFIT = [sys.executable, "-m", "torquefit"]


class Figure(NamedTuple):
    measure: str
    ratio: str
    detail: str


def duties(count: int, seed: int) -> Iterator[Duty]:
    """All different, across the range of the VEKO sizes. The shaft is what such a motor would have."""
    chance = random.Random(seed)
    for _ in range(count):
        power = math.exp(chance.uniform(math.log(0.2), math.log(110)))
        speed = chance.choice([730, 960, 1450, 2900]) + chance.uniform(-20, 20)
        yield {
            "power": round(power, 4),
            "speed": round(speed, 2),
            "load": chance.choice(["light", "medium", "heavy"]),
            "shaft_driver": round(9 * (9550 * power / speed) ** (1 / 3) + chance.uniform(0, 6)),
        }


def seconds_each(
    contenders: dict[str, Callable[[Duty], Any]], cases: Sequence[Duty], rounds: int = 7
) -> dict[str, float]:
    """The median over rounds of the mean time. The contenders take turns, and no round repeats a duty."""
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for start in range(rounds):
        share = cases[start::rounds]
        for name, call in contenders.items():
            began = time.perf_counter()
            for duty in share:
                call(duty)
            times[name].append((time.perf_counter() - began) / len(share))
    return {name: median(taken) for name, taken in times.items()}


# A child starts out with its parent's peak memory, so a small process of its own does the measuring.
_METER = """
import os, subprocess, sys, time
began = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - began, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


def run_measured(command: list[str]) -> tuple[float, float]:
    """Wall seconds, and the peak memory in MB of the largest process."""
    seconds, peak, status = subprocess.check_output([sys.executable, "-S", "-c", _METER, *command], text=True).split()
    assert status == "0", f"{command} ended with status {status}"
    return float(seconds), float(peak) / (1e6 if os.uname().sysname == "Darwin" else 1e6 / 1024)
