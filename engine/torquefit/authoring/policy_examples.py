"""Runs the policy's examples, each of which is a duty with the recommendation that it must get."""

import math
from collections.abc import Iterator

from torquefit.api import Library
from torquefit.authoring.examples import Difference, Run, as_written, described
from torquefit.duty.picks import read_pick
from torquefit.errors import InputError
from torquefit.explain.case import matches
from torquefit.explain.recommend.contenders import measure
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.library.schema.policy import CaseSpec, PolicyFile
from torquefit.places import Place
from torquefit.wording import ENGLISH


def _differences(spec: CaseSpec, place: Place, found: Recommendation) -> Iterator[Difference]:
    part = found.configuration
    name = part.designation if part else "nothing"
    for key in ("job", "grade"):
        if getattr(spec, key) not in (None, getattr(found, key)):
            yield place / key, f"the {key} of {name}", getattr(spec, key), getattr(found, key)
    if spec.recommends and not (part and {found.family, part.case.family.kind} & set(spec.recommends)):
        yield place / "recommends", "the family", " or ".join(spec.recommends), name
    pick = read_pick(part.case.family, spec.choice, ENGLISH) if part else None
    if spec.choice and not (
        part and pick and not (pick.problems or pick.strange) and matches(part.choices, pick.choices)
    ):
        yield place / "choice", "the part", spec.choice, name
    statuses = {check.rule: check.status for check in part.checks} if part else {}
    for rule, status in spec.checks.items():
        if statuses.get(rule) != status:
            yield place / "checks" / rule, f"{rule} of {name}", status, statuses.get(rule, "that it does not apply")
    said = " ".join([found.reason, *(check.text for check in found.cautions)])
    for key, text in (("says", said), ("orders", part.order_text if part else "")):
        yield from ((place / key, "the text", f"'{words}'", text) for words in getattr(spec, key) if words not in text)
    if found.open[: len(spec.open)] != spec.open:
        yield place / "open", "what is open", ", ".join(spec.open), ", ".join(found.open)
    sizes = (
        {tie.value: measure(part.case, part.choices, tie) for tie in part.case.family.input_set.policy.ties}
        if part
        else {}
    )
    for key, most in spec.at_most.items():
        if not sizes.get(key, math.inf) <= most:
            yield place / "at_most" / key, f"{key} of {name}", f"at most {most:g}", sizes.get(key, "none")


def _differences_of(spec: CaseSpec, place: Place, library: Library) -> Iterator[Difference]:
    def recommendation(duty: dict[str, str]) -> Recommendation:
        return library.selector.select(as_written(duty), spec.family, None, ENGLISH, None).recommendation

    yield from _differences(spec, place, found := recommendation(spec.duty))
    if spec.same_as is not None:
        other = recommendation({name: text for name, text in (spec.duty | spec.same_as).items() if text is not None})
        names = [one.configuration.designation if one.configuration else "nothing" for one in (found, other)]
        if names[0] != names[1]:
            yield place / "same_as", "the part", names[0], names[1]


def run_policy_examples(library: Library) -> Run:
    """Runs the examples of every policy file.

    The built-in ones are skipped if a user's library is loaded, since a user's family may rightly win them.
    """
    run, model = Run("policy"), library.selector.model
    has_own_files = not all(document.is_builtin for document in model.documents if document.data)
    for file, root in model.files:
        if isinstance(file, PolicyFile) and not (root.is_builtin and has_own_files):
            for index, spec in enumerate(file.examples):
                place = root / "examples" / index
                try:
                    run.add(described(_differences_of(spec, place, library)))
                except InputError as error:
                    run.add(described([(place / "duty", "the duty", "an answer", " ".join(str(error).split()))]))
    return run
