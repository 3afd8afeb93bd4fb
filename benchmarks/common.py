"""Duties, timing and the table that the benchmarks print."""

import math
import random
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
    """The median over rounds of the mean processor time. The contenders take turns, and no round repeats a duty."""
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for start in range(rounds):
        share = cases[start::rounds]
        for name, call in contenders.items():
            began = time.process_time()
            for duty in share:
                call(duty)
            times[name].append((time.process_time() - began) / len(share))
    return {name: median(taken) for name, taken in times.items()}
