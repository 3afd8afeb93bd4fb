"""Large ranges with a limit on their price, against the same calls without one."""

import random
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import torquefit
from benchmarks.common import Figure, duties
from tests import wide_range

CALLS = {
    "options": lambda library, duty, pick: library.options(duty, "orderflex", pick),
    "options as JSON": lambda library, duty, pick: library.options(duty, "orderflex", pick).to_dict(),
    "the first ten as JSON": lambda library, duty, pick: library.select(duty, "orderflex", pick).to_dict(10),
    "why-not as JSON": lambda library, duty, pick: library.why_not(
        duty, "orderflex", pick | {"material": "stainless"}
    ).to_dict(),
}


def _measured(name: str, library: torquefit.Library) -> Iterator[Figure]:
    chance, times = random.Random(26), {(call, limited): [] for call in CALLS for limited in (False, True)}
    for number, given in enumerate(duties(80, seed=26)):
        duty = {"power": given["power"], "speed": given["speed"]}
        if best := library.select(duty, "orderflex").families[0].best:
            budget = {"budget": round(best.values["price"].value * chance.uniform(1.05, 2))}
            pick = dict(chance.sample(list(best.choice.items()), number % 4))
            for (call, limited), seconds in times.items():
                began = time.process_time()
                CALLS[call](library, duty | budget if limited else duty, pick)
                seconds.append(time.process_time() - began)
    for call in CALLS:
        free, limited = (median(times[call, one]) for one in (False, True))
        yield Figure(
            f"{call} on {name}: time with a budget against none", f"{limited / free:.1f} ×", f"{1e3 * limited:.1f} ms"
        )


def run() -> Iterator[Figure]:
    yield from _measured("the example range", torquefit.Library.load(wide_range.EXAMPLE))
    with tempfile.TemporaryDirectory() as scratch:
        yield from _measured("the generated range", torquefit.Library.load(wide_range.write_range(Path(scratch))))
