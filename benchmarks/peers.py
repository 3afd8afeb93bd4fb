"""`select` against general engines, on VEKO's 584 configurations.

The peers get the five rules that these duties put to work, with the torques worked out for them, and rank nothing.
Torquefit reads the duty, applies its whole rule file and ranks.
"""

import json
import math
from collections.abc import Callable, Iterator
from typing import Any

import zen
from constraint import OptimizedBacktrackingSolver, Problem
from ortools.sat.python import cp_model

import torquefit
from benchmarks.common import Duty, Figure, duties, seconds_each
from torquefit.api import builtin_library

Found = set[tuple[str, str, int]]
_TABLES = builtin_library().selector.model.tables
SIZES = {
    row["size"]: {**row, "bore": _TABLES["veko.bodies"].lookup(row["size"])["bore"]}
    for row in _TABLES["veko.sizes"].rows
}
PARTS = [(row["size"], row["variant"]) for row in _TABLES["veko.parts"].rows]
VARIANTS = list(dict.fromkeys(variant for _, variant in PARTS))
ALL = [(size, variant, n) for size, variant in PARTS for n in range(1, int(SIZES[size]["springs_fitted"]) + 1)]


def demands(duty: Duty) -> dict[str, float]:
    running = 9550 * duty["power"] / duty["speed"]
    target = 1.25 * running
    required = {"light": 1.0, "medium": 1.5, "heavy": 2.0}[duty["load"]] * target
    return {
        "required": required,
        "speed": duty["speed"],
        "shaft": duty["shaft_driver"],
        "running": running,
        "target": target,
    }


def zen_table() -> Callable[[Duty], Found]:
    fields = ["required", "speed", "shaft", "running", "target"]
    rows = []
    for index, (name, _, springs) in enumerate(ALL):
        size = SIZES[name]
        setting = springs * size["spring_torque"]
        tests = [f"<= {limit}" for limit in (size["max_torque"], size["max_speed"], size["bore"], 0.95 * setting)]
        tests.append(f"[{setting / 1.25}..{setting / 0.75}]")
        rows.append({"_id": str(index), **dict(zip(fields, tests, strict=True)), "index": str(index)})
    inputs, outputs = ([{"id": n, "name": n, "field": n} for n in names] for names in (fields, ["index"]))
    table = {"hitPolicy": "collect", "inputs": inputs, "outputs": outputs, "rules": rows}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "table"), ("table", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda duty: {ALL[hit["index"]] for hit in decision.evaluate(demands(duty))["result"]}


def cp_sat(duty: Duty) -> Found:
    need, names, model = demands(duty), list(SIZES), cp_model.CpModel()
    size, variant = model.new_int_var(0, len(names) - 1, "size"), model.new_int_var(0, len(VARIANTS) - 1, "variant")
    springs = model.new_int_var(1, 14, "springs")

    def tenths(column: str) -> Any:
        values = [round(10 * SIZES[name][column]) for name in names]
        variable = model.new_int_var(min(values), max(values), column)
        model.add_element(size, values, variable)
        return variable

    model.add_allowed_assignments([size, variant], [(names.index(s), VARIANTS.index(v)) for s, v in PARTS])
    model.add(10 * springs <= tenths("springs_fitted"))
    for column, key in (("max_torque", "required"), ("max_speed", "speed"), ("bore", "shaft")):
        model.add(tenths(column) >= math.ceil(10 * need[key]))
    setting = model.new_int_var(0, 30_000, "setting")
    model.add_multiplication_equality(setting, [springs, tenths("spring_torque")])
    model.add(setting >= math.ceil(10 * need["running"] / 0.95))
    model.add_linear_constraint(setting, math.ceil(7.5 * need["target"]), math.floor(12.5 * need["target"]))
    found: Found = set()

    class Collect(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            found.add((names[self.value(size)], VARIANTS[self.value(variant)], self.value(springs)))

    solver = cp_model.CpSolver()
    solver.parameters.enumerate_all_solutions, solver.parameters.num_workers = True, 1
    solver.solve(model, Collect())
    return found


def by_hand(duty: Duty, parts: frozenset[tuple[str, str]] = frozenset(PARTS)) -> Found:
    required, speed, shaft, running, target = demands(duty).values()
    problem = Problem(OptimizedBacktrackingSolver(forwardcheck=False))
    for name, values in (("size", list(SIZES)), ("variant", VARIANTS), ("springs", range(1, 15))):
        problem.addVariable(name, values)
    problem.addConstraint(lambda s: required <= SIZES[s]["max_torque"], ["size"])
    problem.addConstraint(lambda s: speed <= SIZES[s]["max_speed"], ["size"])
    problem.addConstraint(lambda s: shaft <= SIZES[s]["bore"], ["size"])
    problem.addConstraint(lambda s, v: (s, v) in parts, ["size", "variant"])
    problem.addConstraint(
        lambda s, n: abs(n * SIZES[s]["spring_torque"] - target) <= 0.25 * target, ["size", "springs"]
    )
    problem.addConstraint(lambda s, n: 0.95 * n * SIZES[s]["spring_torque"] >= running, ["size", "springs"])
    problem.addConstraint(lambda s, n: n <= SIZES[s]["springs_fitted"], ["size", "springs"])
    return {(one["size"], one["variant"], one["springs"]) for one in problem.getSolutions()}


def run() -> Iterator[Figure]:
    peers = {"ZEN": zen_table(), "CP-SAT": cp_sat, "hand-written python-constraint": by_hand}
    cases = list(duties(2100, seed=1))
    for duty in cases:
        ours = {tuple(one.choice.values()) for one in torquefit.select(duty, "veko").families[0].feasible}
        for name, peer in peers.items():
            assert peer(duty) == ours, f"{name} disagrees on {duty}"
    times = seconds_each({"ours": lambda duty: torquefit.select(duty, "veko").families[0].feasible, **peers}, cases)
    for name in peers:
        detail = f"{1e3 * times['ours']:.3f} ms against {1e3 * times[name]:.3f} ms"
        yield Figure(f"select, speed against {name}", f"{times[name] / times['ours']:.2f} ×", detail)
