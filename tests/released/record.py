"""Writes recorded/ from the release, commit 053b5db.

Run it with a Python that has that release installed, never with the checkout's, which would record today's answers:

    cd tests && RELEASE/bin/python -m released.record

The archive is `git archive --format=zip 053b5db rules catalogs ':!*/__init__.py'`.
"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import torquefit
from released import surface
from released.answers import DUTY_FILES, HERE, LIBRARIES, answer, as_read, unpack

RELEASE_FINGERPRINT = "88ac0ca5333b3756"
SELECTS, WHY_NOTS, OPTIONS = 15, 3, 2

# A list is drawn from; a pair is a range.
SOMETIMES = {
    "load": ["light", "medium", "heavy", "very_heavy"],
    "driven_machine": ["conveyor", "crusher", "hoist", "generator", "cooling_tower"],
    "cylinders": [1, 2, 4, 6],
    "ambient": [-45, -10, 35, 45, 65, "104 °F"],
    "hours_per_day": [2, 8, 12, 16],
    "starts_per_hour": [0, 1, 30, 120, 300],
    "misalignment_radial": (0.02, 0.8),
    "misalignment_angular": (0.02, 1.2),
    "misalignment_axial": (0.1, 2),
    "max_diameter": (150, 800),
    "slip_time": (2, 200),
}
ENGINE = {"load": ["light", "medium"], "cylinders": [3, 4, 6, 8], "speed_min": (500, 700)}
VIBRATION = {"inertia_driver": (1, 10), "inertia_driven": (1, 10), "excitation_torque": (30, 500)}
# For each family: its range of torques, and the inputs that most of its duties give.
COPY = {
    "veko": ((1, 2000), {}),
    "indur": ((0.05, 1), {}),
    "sk": ((200, 2500), ENGINE | VIBRATION | {"sae": [11.5, 14, 14]}),
    "spiderflex": ((5, 1000), {}),
    "tyreflex": ((5, 2000), {}),
    "hrc": ((5, 1000), {}),
}
USERS = {
    "air_clutch": {"air_clutch": ((3, 400), {"pressure": [3, 4.5, "90 psi", "0.8 MPa"], "slip_time": (2, 60)})},
    "cryogenic": {
        "magnetic": (
            (3, 120),
            {
                "fluid_temperature": [10, 20.4, "77 K", "-162 °C", "4.200", 293, "230 °F"],
                "pressure": (5, 45),
                "efficiency": (0.6, 1),
            },
        )
    },
    "discs": {
        "disc": (
            (20, 1200),
            {"DBSE": [100, 138, "7 in"], "shaft_material": ["C45", "42CrMo4", "stainless"], "poles": [2, 4, 6]},
        )
    },
    "distributor": {
        "hrc": ((5, 600), {"load": ["U", "M", "severe", "smooth"]}),
        "pin_bush": ((20, 2000), {"load": ["U", "M", "S", "X"]}),
    },
    "gearworks": {
        "gear": ((200, 3000), {"job": ["A-2024/117", "4711", "spare"], "ratio": (1, 2), "efficiency": [97, "85 %"]})
    },
    "gensets": {"ring": ((150, 2500), ENGINE | VIBRATION)},
}


def draw_duty(chance, torques, own):
    def draw(source):
        if isinstance(source, list):
            return chance.choice(source)
        return float(f"{math.exp(chance.uniform(*map(math.log, source))):.3g}")

    def some(sources, share):
        return {name: draw(source) for name, source in sources.items() if chance.random() < share}

    torque, speed = draw(torques), draw((700, 3600))
    shaft = 6.5 * torque ** (1 / 3)
    duty = {"power": float(f"{torque * speed / 9550:.3g}"), "speed": speed}
    duty |= some(dict.fromkeys(("shaft_driver", "shaft_driven"), (shaft, 1.4 * shaft)), 0.4)
    duty |= some(dict.fromkeys(("peak_torque_driver", "protected_torque"), (1.5 * torque, 5 * torque)), 0.2)
    duty |= some(SOMETIMES, 0.2) | some(own, 0.85)
    if "sae" in duty:
        duty.pop("shaft_driver", None)  # A flywheel has none.
    return duty


def cases(library, family, torques, own):
    chance = random.Random(family)
    asked = [("select", {"duty": draw_duty(chance, torques, own)}) for _ in range(SELECTS)]
    sizes = [one["value"] for one in library.options({}, family).to_dict()["choices"]["size"]]
    for call in ["why_not"] * WHY_NOTS + ["options"] * OPTIONS:
        pick = {"size": chance.choice(sizes[: len(sizes) // 2 + 1])}
        asked.append((call, {"duty": draw_duty(chance, torques, own), "pick": pick}))
    questions = [(call, {"family": family, **question}) for call, question in asked]
    return [{"call": call, "question": one, "answer": answer(library, call, one)} for call, one in questions]


def all_cases(library, families):
    return [case for family, (torques, own) in families.items() for case in cases(library, family, torques, own)]


def run(*arguments):
    command = [sys.executable, "-m", "torquefit", *map(str, arguments)]
    environment = os.environ | {"COLUMNS": surface.HELP_COLUMNS}
    return subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def write(name, data):
    """One entry to a line, so that a diff shows which has changed."""

    def compact(value):
        rounded = json.loads(json.dumps(value), parse_float=lambda digits: float(f"{float(digits):.8g}"))
        return json.dumps(rounded, ensure_ascii=False, separators=(",", ":"))

    if isinstance(data, list):
        text = "[\n" + ",\n".join(map(compact, data)) + "\n]\n"
    else:
        text = "{\n" + ",\n".join(f"{compact(key)}:{compact(value)}" for key, value in data.items()) + "\n}\n"
    path = HERE / "recorded" / f"{name}.json"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def main():
    if torquefit.Library.load().fingerprint != RELEASE_FINGERPRINT:
        sys.exit("This Python does not have the release installed.")
    for name, families in USERS.items():
        write(f"libraries/{name}", all_cases(torquefit.Library.load(LIBRARIES / name), families))
    write("duties", {path.name: as_read(json.loads(run("select", path, "--format", "json"))) for path in DUTY_FILES})
    with tempfile.TemporaryDirectory() as folder:
        copy = unpack(Path(folder))
        write("copy", all_cases(torquefit.Library.load(copy, builtin=False), COPY))
        for name, part in surface.PARTS.items():
            write(f"surface/{name}", part(run, copy))


if __name__ == "__main__":
    main()
