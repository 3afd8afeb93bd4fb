"""What testing each constraint only at its stages saves, against python-constraint's solver as it comes."""

from collections.abc import Iterator

from constraint import OptimizedBacktrackingSolver

from benchmarks.common import Duty, Figure, duties, seconds_each
from torquefit.api import builtin_library
from torquefit.wording import ENGLISH


def run() -> Iterator[Figure]:
    selector = builtin_library().selector
    solver, cases = selector.solver(selector.model.families["veko"]), list(duties(2100, seed=3))

    def solve(duty: Duty, stock: object = None) -> object:
        return list(map(list, solver.solve(selector.reader.read(duty, ENGLISH).facts, {}, stock)))

    stock = OptimizedBacktrackingSolver(forwardcheck=False)
    assert all(solve(duty) == solve(duty, stock) for duty in cases)
    times = seconds_each({"ours": solve, "stock": lambda duty: solve(duty, stock)}, cases)
    detail = f"{1e3 * times['ours']:.3f} ms against {1e3 * times['stock']:.3f} ms"
    yield Figure("search, speed against the stock solver", f"{times['stock'] / times['ours']:.2f} ×", detail)
