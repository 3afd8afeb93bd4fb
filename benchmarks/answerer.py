"""Answers in whichever release runs it.

It reads `[task, duties, wants_answers]`, and writes `[seconds, answers]`.
"""

import json
import sys
import time
from typing import Any

import torquefit
from torquefit.api import builtin_library

Duty = dict[str, Any]


def whole_json(duty: Duty) -> str:
    return json.dumps(torquefit.select(duty, "veko").to_dict())


def ranked_list(duty: Duty) -> str:
    return json.dumps([one.choice for one in torquefit.select(duty, "veko").families[0].feasible][:1])


def released_keystroke(duty: Duty) -> str:
    """The release's page asks for the counts of all families, and for the options and first results of one."""
    answers = torquefit.options(duty, "veko").to_dict(), torquefit.select(duty, "veko").to_dict(8)
    return json.dumps([*answers, torquefit.select(duty).to_dict(0)])


def keystroke(duty: Duty) -> str:
    from torquefit.web.overview import overview

    return json.dumps(overview(builtin_library(), duty, "en", "metric"))


if __name__ == "__main__":
    for line in sys.stdin:
        task, duties, wants_answers = json.loads(line)
        began = time.process_time()
        answers = list(map(globals()[task], duties))
        print(json.dumps([time.process_time() - began, answers if wants_answers else []]), flush=True)
