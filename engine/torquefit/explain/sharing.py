"""Works each thing out once for all the configurations, and all the duties, that it cannot tell apart."""

from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from typing import Any, TypeVar

from torquefit.explain.case import Case
from torquefit.formula.nodes import Node

Subject = TypeVar("Subject", bound=Hashable)
Found = TypeVar("Found")
Work = Callable[[Subject, Case, Any], Found]  # Its last argument is the choices, or None where it reads none.
_NEW = object()


def shared(
    reads: Callable[[Any, Case], Iterable[Node | None]],
) -> Callable[[Work[Subject, Found]], Work[Subject, Found]]:
    """`reads` gives every formula that the work may evaluate.

    If they are all steady, it is done on the blank duty. So a formula that is left out raises, and misleads nobody.
    """

    def decorate(work: Work[Subject, Found]) -> Work[Subject, Found]:
        @wraps(work)
        def once(subject: Subject, case: Case, choices: Any) -> Found:
            outline = case.outline
            if (reach := outline.reaches.get((work, subject))) is None:
                reach = outline.reaches[work, subject] = outline.reach(reads(subject, outline.blank))
            project, is_steady = reach
            home, key = outline.blank if is_steady else case, (work, subject, project(choices))
            found: Found = home.known.get(key, _NEW)
            if found is _NEW:
                found = home.known[key] = work(subject, home, choices)
                if is_steady:
                    outline.pattern.grown()
            return found

        return once

    return decorate
