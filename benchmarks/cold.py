"""A whole `torquefit select` against only importing the libraries that it needs."""

import compileall
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import torquefit
from benchmarks.common import TORQUEFIT, Figure, run_measured

_IMPORTS = (
    "import constraint, markupsafe, pint, rich.console, rich.table, typer, yaml; from pydantic import BaseModel, Field"
)


def run() -> Iterator[Figure]:
    compileall.compile_dir(Path(torquefit.__file__).parent, quiet=1)  # As pip does, and did for the libraries.
    select = [*TORQUEFIT, "select", "power=10kW", "speed=1450", "load=medium", "shaft_driver=42"]
    commands = {
        "imports": [sys.executable, "-c", _IMPORTS],
        "all families": select,
        "one family": [*select, "--family", "veko"],
    }
    runs: dict[str, list[tuple[float, float]]] = {name: [] for name in commands}
    for _ in range(41):
        for name, command in commands.items():
            runs[name].append(run_measured(command))
    seconds = {name: median(time for time, _ in measured) for name, measured in runs.items()}
    for name in list(commands)[1:]:
        detail = (
            f"{seconds[name]:.2f} s against {seconds['imports']:.2f} s; {max(peak for _, peak in runs[name]):.0f} MB"
        )
        yield Figure(
            f"cold select, {name}, time against the imports", f"{seconds[name] / seconds['imports']:.2f} ×", detail
        )
