"""`options` and `why_not`, in units of one `select`."""

import random
from collections.abc import Iterator

import torquefit
from benchmarks.common import Duty, Figure, duties, seconds_each


def run() -> Iterator[Figure]:
    cases, chance, rejected = list(duties(1400, seed=2)), random.Random(2), {}
    for duty in cases:
        sizes = torquefit.options(duty, "veko").choices["size"]
        rejected[id(duty)] = {"size": chance.choice([size.value for size in sizes if not size.available])}

    def why_not(duty: Duty) -> object:
        answer = torquefit.why_not(duty, "veko", rejected[id(duty)])
        return answer.reasons, answer.repairs, answer.alternatives

    contenders = {
        "select": lambda duty: torquefit.select(duty, "veko"),
        "options: availability": lambda duty: torquefit.options(duty, "veko").choices,
        "options with questions": lambda duty: torquefit.options(duty, "veko").questions,
        "options as JSON, with every reason worded": lambda duty: torquefit.options(duty, "veko").to_dict(),
        "why_not with repairs": why_not,
        "why_not as JSON": lambda duty: torquefit.why_not(duty, "veko", rejected[id(duty)]).to_dict(),
    }
    times = seconds_each(contenders, cases)
    for name in list(contenders)[1:]:
        yield Figure(
            f"{name}, time against select", f"{times[name] / times['select']:.1f} ×", f"{1e3 * times[name]:.2f} ms"
        )
