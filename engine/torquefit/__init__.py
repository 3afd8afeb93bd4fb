"""Torquefit: a rules engine and configurator. docs/python.md says which names are public."""

from typing import TYPE_CHECKING, Any

from torquefit.api import Library, options, select, why_not
from torquefit.errors import InputError, LibraryError, SearchLimitError, TorquefitError
from torquefit.explain.checks import Check
from torquefit.explain.configuration import Configuration
from torquefit.explain.options import Options
from torquefit.explain.selection import FamilyResult, Selection
from torquefit.explain.why_not import WhyNot
from torquefit.version import VERSION

if TYPE_CHECKING:
    from torquefit.render.reports import report
    from torquefit.web.app import create_app

__version__ = VERSION
__all__ = [
    "Check",
    "Configuration",
    "FamilyResult",
    "InputError",
    "Library",
    "LibraryError",
    "Options",
    "SearchLimitError",
    "Selection",
    "TorquefitError",
    "WhyNot",
    "create_app",
    "options",
    "report",
    "select",
    "why_not",
]
_ON_DEMAND = {"report": "torquefit.render.reports", "create_app": "torquefit.web.app"}


def __getattr__(name: str) -> Any:
    """Jinja and FastAPI are imported only by those who use them."""
    if name not in _ON_DEMAND:
        raise AttributeError(f"module 'torquefit' has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module(_ON_DEMAND[name]), name)
