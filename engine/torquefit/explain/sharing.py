"""Works each thing out once for all the configurations, and all the duties, that it cannot tell apart."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import wraps
from typing import Any, Generic, TypeVar

from torquefit.explain.case import Case
from torquefit.explain.outline import Outline, Reach
from torquefit.formula.nodes import Node
from torquefit.formula.types import Choices

Subject = TypeVar("Subject", bound=Hashable)
Found = TypeVar("Found")
Work = Callable[[Subject, Case, Any], Found]  # Its last argument is the choices, or None where it reads none.
Reads = Callable[[Any, Case], Iterable[Node | None]]
_NEW = object()


def shared(
    reads: Reads,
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
            project, is_steady, _ = reach
            home, key = outline.blank if is_steady else case, (work, subject, project(choices))
            found: Found = home.known.get(key, _NEW)
            if found is _NEW:
                found = home.known[key] = work(subject, home, choices)
                if is_steady:
                    outline.pattern.grown()
            return found

        return once

    return decorate


class Bundle(Generic[Subject, Found]):
    """`shared` work for many subjects. Those that read the same choices are looked up together, in one step."""

    def __init__(self, work: Work[Subject, Found], reads: Reads, subjects: Iterable[Subject], case: Case) -> None:
        groups: dict[Hashable, tuple[Reach, list[Subject]]] = {}
        for subject in (subjects := list(subjects)):
            reach = case.outline.reach(reads(subject, case.outline.blank))
            groups.setdefault(reach[1:], (reach, []))[1].append(subject)
        self._work = work
        self._groups = [(object(), reach.key, reach.is_steady, some) for reach, some in groups.values()]
        places = {subject: at for at, subject in enumerate(one for _, some in groups.values() for one in some)}
        self._places = list(map(places.__getitem__, subjects))

    def of(self, case: Case, choices: Choices) -> Iterator[Found]:
        """In the order of the subjects."""
        found: list[Found] = []
        blank = case.outline.blank
        for name, project, is_steady, subjects in self._groups:
            home, key = blank if is_steady else case, (name, project(choices))
            if (some := home.known.get(key)) is None:
                work = self._work
                some = home.known[key] = [work(subject, home, choices) for subject in subjects]
                if is_steady:
                    case.facts.pattern.grown(len(some))
            found += some
        return map(found.__getitem__, self._places)


def bundled(
    subjects_of: Callable[[Outline], Iterable[Subject]], reads: Reads, work: Work[Subject, Found]
) -> Callable[[Case, Choices], list[Found]]:
    """What the work finds for the subjects that an outline names, less what is empty."""

    def all_found(case: Case, choices: Choices) -> list[Found]:
        if (bundle := case.outline.bundles.get(work)) is None:
            bundle = case.outline.bundles[work] = Bundle(work, reads, subjects_of(case.outline), case)
        return list(filter(None, bundle.of(case, choices)))

    return all_found
