"""python -m benchmarks [NAME ...]"""

import os
import platform
import sys
from importlib import import_module

NAMES = (
    "answers",
    "budgets",
    "engines",
    "loading",
    "peers",
    "ranges",
    "solvers",
    "explaining",
    "cold",
    "growth",
    "lists",
    "streaming",
    "service",
)

if unknown := set(sys.argv[1:]) - set(NAMES):
    sys.exit(f"unknown benchmark {', '.join(unknown)}; there are {', '.join(NAMES)}")
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
print("| Measure | Ratio | Figures |\n|---|---|---|")
for name in sys.argv[1:] or NAMES:
    for figure in import_module(f"benchmarks.{name}").run():
        print(f"| {' | '.join(figure)} |", flush=True)
