"""A configuration with its checks, values and texts. Each of these is worked out when it is first read."""

from collections.abc import Mapping
from operator import attrgetter, itemgetter
from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.checks.check import RuleCheck, checks_of
from torquefit.explain.checks.grades import Concern, grader_of, worst
from torquefit.explain.checks.steps import Step, step, terms
from torquefit.explain.checks.trace import steps_read
from torquefit.explain.configurations.sizing import deciding_rules
from torquefit.explain.sharing import shared
from torquefit.formula.nodes import Node, ValueRef
from torquefit.formula.paths import nodes_read
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Change, Family, Note, OrderItem
from torquefit.memos import lazy
from torquefit.results import configuration as declared
from torquefit.results.configuration import Grade, Offer, Quantity, Standing
from torquefit.solving.configurations import Ranked
from torquefit.solving.verdicts import CONSULT, FAIL, FEASIBLE, REJECTED
from torquefit.suggestions import listing


@shared(lambda note, case: case.formulas_in(note.text))
def note_text(note: Note, case: Case, choices: Choices | None) -> str:
    origin = case.wording.origin(note.origin)
    return case.fill(note.text, choices) + (f" [{origin}]" if origin else "")


@shared(lambda family, case: case.formulas_in(family.designation))
def _designation(family: Family, case: Case, choices: Choices) -> str:
    return case.fill_code(family.designation, choices)


@shared(lambda family, case: case.formulas_in(family.order_text or family.designation))
def _order_opening(family: Family, case: Case, choices: Choices) -> str:
    return case.fill_code(family.order_text or family.designation, choices)


@shared(lambda item, case: [item.when, *case.formulas_in(item.text)])
def _order_piece(item: OrderItem, case: Case, choices: Choices) -> tuple[str, str | None] | None:
    """Returns a piece of the order text and the input that it lacks, or None if the piece does not apply."""
    if not case.holds(item.when, choices):
        return None
    return case.wording.fill_exactly(item.text, case.family, case.facts, choices), item.missing


@shared(lambda node, case: [node])
def _quantity(node: ValueRef, case: Case, choices: Choices) -> Quantity | None:
    value, wording, unit = case.value(node, choices), case.wording, node.type.unit
    if figure(value) is None:
        return None
    title, text = wording.words(node.value.title), wording.value(value, unit)
    return Quantity(figure(value), unit.label or None, type(value) is Unknown, title, text)


@shared(lambda family, case: [steps_read(family)])
def _steps(family: Family, case: Case, choices: Choices) -> list[ValueRef]:
    return list(dict.fromkeys(steps_read(family).of(case.facts, choices)))


def _quantities(case: Case, choices: Choices) -> dict[str, Quantity]:
    """The titled values that the rules and the ranking read."""
    steps = _steps(case.family, case, choices)
    return {node.value.name: found for node in steps if (found := _quantity(node, case, choices))}


def general_notes(case: Case, has_results: bool) -> list[str]:
    """Returns the notes that depend on no configuration: on the duty, on the sources, and on a library's changes."""
    general = (note for note in case.family.notes if not note.reads_choices)
    notes = [note_text(note, case, None) for note in general if case.holds(note.when, None)]
    about_sources = (case.wording.words(source.note) for source in case.family.publications if source.note)
    return [*notes, *(dict.fromkeys(about_sources) if has_results else ()), *change_notes(case)]


def _changed_thing(change: Change, case: Case) -> str:
    family, wording = case.family, case.wording
    if wording.typed:
        return change.name
    titled: dict[str, Mapping[str, Any]] = {
        "family": {family.name: family},
        "input": family.input_set.inputs,
        "rule": family.rules,
        "choice": family.choices,
        "value": family.values,
    }
    thing = change.table or titled.get(change.kind, {}).get(change.name)
    return wording.name(change.name, thing.title if thing else None).replace("_", " ")


def change_notes(case: Case) -> list[str]:
    """Returns notes on what a user's library has changed in the built-in things that this family relies on."""
    say, names = case.wording.say, dict[str, dict[str, list[str]]]()

    def called(kind: str) -> str:
        return "" if case.family.input_set.shop else f"{say(f'change.{kind}')} "

    for change in case.family.changes:
        if change.how != "apart":
            names.setdefault(change.how, {}).setdefault(change.kind, []).append(_changed_thing(change, case))
    return [
        case.say_to_reader(
            f"change.{how}",
            what="; ".join(f"{called(kind)}{listing(dict.fromkeys(found))}" for kind, found in kinds.items()),
        )
        for how, kinds in names.items()
    ]


class Configuration(declared.Configuration):
    """One configuration of a family, for one duty.

    Pass its `rank` if that is known. Otherwise pass the list that it is `among`, in which the rank is then looked up.
    """

    def __init__(self, case: Case, choices: Choices, among: Ranked | None = None, rank: int = 0) -> None:
        self.case, self.choices, self.among = case, dict(choices), among  # The solver keeps its own.
        if rank:
            self.rank = rank

    @lazy
    def rank(self) -> int | None:
        return self.among.place_of(self.choices) if self.among else None

    @lazy
    def choice(self) -> dict[str, Any]:
        return {name: self.choices[name] for name in self.case.family.choices}

    @lazy
    def designation(self) -> str:
        return _designation(self.case.family, self.case, self.choices)

    @lazy
    def _order(self) -> list[Any]:
        case, choices = self.case, self.choices
        return [piece for item in case.ordering if (piece := _order_piece(item, case, choices))]

    @lazy
    def order_text(self) -> str:
        return _order_opening(self.case.family, self.case, self.choices) + "".join(map(itemgetter(0), self._order))

    @lazy
    def order_missing(self) -> list[str]:
        return list(dict.fromkeys(filter(None, map(itemgetter(1), self._order))))

    @lazy
    def offer(self) -> Offer | None:
        return self.case.prices.offer_for(self.choices) if self.case.prices else None

    @lazy
    def checks(self) -> list[RuleCheck]:
        return checks_of(self.case, self.choices)

    @lazy
    def concerns(self) -> list[Concern]:
        return grader_of(self.case).concerns(self.choices)

    @lazy
    def grade(self) -> Grade:
        return worst(self.concerns)

    @lazy
    def decided_by(self) -> list[str]:
        return [rule.name for rule in deciding_rules(self.case, self.choices)]

    @lazy
    def open_inputs(self) -> list[str]:
        """The inputs that are not given, and that a check, a cap or the order text needs, or the family `asks` for.

        Those that keep the grade down come first, then the policy's `open_first`, then the others in the form's order.
        """
        case, urgent = self.case, grader_of(self.case).wanted
        wanted = {name for found in self.checks for name in found.needs}.union(self.order_missing)
        wanted |= {name for name, when in case.family.asks if case.holds(when, self.choices)}
        ordered = dict.fromkeys([*case.family.input_set.policy.open_first, *case.family.input_set.inputs])
        found = [name for name in ordered if (name in wanted or name in urgent) and name not in case.facts.given]
        return sorted(found, key=lambda name: name not in urgent)

    def having(self, status: str) -> list[RuleCheck]:
        return [result for result in self.checks if result.status == status]

    @lazy
    def status(self) -> Standing:
        statuses = set(map(attrgetter("status"), self.checks))
        return REJECTED if FAIL in statuses else CONSULT if CONSULT in statuses else FEASIBLE

    @lazy
    def governing(self) -> RuleCheck | None:
        return max(filter(attrgetter("sizing"), self.checks), key=attrgetter("utilisation"), default=None)

    @lazy
    def nodes_read(self) -> list[Node]:
        return list(nodes_read(self.case.family.deciding, self.case.facts, self.choices))

    @lazy
    def values(self) -> dict[str, Quantity]:
        return _quantities(self.case, self.choices)

    @lazy
    def steps(self) -> list[Step]:
        values = [self.case.family.values[name] for name in self.values]
        opening = set(nodes_read([value.node for value in values if value.leads], self.case.facts, self.choices))
        values.sort(key=lambda value: value.node not in opening)
        found: dict[tuple[str, str], Step] = {}
        for value in values:
            if last := step(value, self.case, self.choices):
                found |= {(one.title, one.symbol): one for one in (*terms(value, self.case, self.choices), last)}
        return list(found.values())

    @lazy
    def notes(self) -> list[str]:
        case, texts = self.case, []
        for note in case.part_notes:
            if not case.holds(note.when, self.choices):
                continue
            subject = self._neighbour(note.vary, note.where) if note.vary else self.choices
            texts += [note_text(note, case, subject)] if subject else []
        return texts

    def _neighbour(self, vary: str, where: Node | None) -> Choices | None:
        case, values = self.case, self.case.family.choices[vary].vocabulary.values
        others = {name: value for name, value in self.choices.items() if name != vary}
        found = [choices for choices in case.solution.feasible.picked(others) if case.holds(where, choices)]
        here = values.index(self.choices[vary])
        return min(found, key=lambda choices: abs(values.index(choices[vary]) - here), default=None)

    def __repr__(self) -> str:
        return f"Configuration({self.designation})"
