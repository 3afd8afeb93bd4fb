"""Generated catalogs with 10 and 100 times the configurations."""

import gc
import tempfile
import time
import tracemalloc
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

import torquefit
from benchmarks.common import Figure, duties, seconds_each

_SIZES, _VARIANTS, _SPRINGS = 14, "ABC", 14


def write_library(folder: Path, times: int) -> None:
    """The same span of torque in finer steps, so that the results grow with the catalog too."""
    count = _SIZES * times
    torques = [3 * 730 ** (index / (count - 1)) for index in range(count)]
    sizes = [
        f"[S{n}, {t:.4f}, {t / _SPRINGS:.5f}, {11 * t ** (1 / 3):.2f}, {10000 / t**0.22:.0f}]"
        for n, t in enumerate(torques)
    ]
    parts = [f"[S{n}, {v}, {t**0.7 * (1 + k / 4):.3f}]" for n, t in enumerate(torques) for k, v in enumerate(_VARIANTS)]
    folder.mkdir()
    model = (files("benchmarks") / "generated_family.yaml").read_text(encoding="utf-8")
    (folder / "rules.yaml").write_text(model, encoding="utf-8")
    (folder / "catalog.yaml").write_text(
        "format: 1\ncatalog: made\ntables:\n"
        "  factors: {columns: {load: text, K: number}, rows: [[light, 1], [medium, 1.5], [heavy, 2]]}\n"
        "  sizes:\n    columns: {size: text, torque: Nm, per_spring: Nm, bore: mm, max_speed: rpm}\n    rows:\n"
        + "".join(f"      - {row}\n" for row in sizes)
        + "  parts:\n    columns: {size: text, variant: text, mass: kg}\n    key: [size, variant]\n    rows:\n"
        + "".join(f"      - {row}\n" for row in parts),
        encoding="utf-8",
    )


def measure(folder: Path) -> tuple[float, ...]:
    """Load seconds, select milliseconds, results for each duty, and peak MB over loading and selecting."""
    cases, loads = list(duties(420, seed=3)), []
    for _ in range(5):
        gc.collect()
        began = time.perf_counter()
        library = torquefit.Library.load(folder, builtin=False)
        library.select(cases[0])
        loads.append(time.perf_counter() - began)
    select = seconds_each({"select": library.select}, cases)["select"]
    results = sum(len(library.select(duty).families[0].feasible) for duty in cases) / len(cases)
    tracemalloc.start()
    library = torquefit.Library.load(folder, builtin=False)
    for duty in cases[:20]:
        library.select(duty)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(loads), 1e3 * select, results, peak / 1e6


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        results = []
        for times in (1, 10, 100):
            write_library(Path(scratch, str(times)), times)
            results.append(measure(Path(scratch, str(times))))
    for (name, unit), (one, ten, hundred) in zip(
        (("load time", "s"), ("select time", "ms"), ("length of the list", "results"), ("memory", "MB")),
        zip(*results, strict=True),
        strict=True,
    ):
        ratio = f"{ten / one:.1f} × and {hundred / one:.0f} ×"
        yield Figure(f"{name} at 10 × and 100 × the catalog", ratio, f"{one:.3g}, {ten:.3g} and {hundred:.4g} {unit}")
