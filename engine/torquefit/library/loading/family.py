"""Builds a family from its file and the fragments that it includes."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from torquefit.formula.nodes import FLAG, Node, Type
from torquefit.formula.typecheck import Checker, unit_at
from torquefit.library.findings import Findings
from torquefit.library.loading.choices import load_choice, require_catalog_only
from torquefit.library.loading.display import DisplayLoader
from torquefit.library.loading.formulas import Formulas
from torquefit.library.loading.inputs import check_name
from torquefit.library.model import Clause, DutyCondition, Family, Input, Origin, Rule, Value
from torquefit.library.schema.catalog import PublicationSpec
from torquefit.library.schema.family import (
    ChoiceSpec,
    DutyConditionSpec,
    FamilyFile,
    FragmentFile,
    PartSpec,
    RuleSpec,
    Sections,
    ValueSpec,
)
from torquefit.library.scope import Definitions, Scope
from torquefit.library.sources import read_source_reference
from torquefit.places import Place

T = TypeVar("T")


class FamilyLoader:
    def __init__(
        self,
        spec: FamilyFile,
        place: Place,
        inputs: dict[str, Input],
        shared: Scope,
        publications: Mapping[str, PublicationSpec],
        findings: Findings,
    ) -> None:
        self.spec, self.place, self.inputs, self.findings = spec, place, inputs, findings
        self.family = Family(spec.family, spec.title, spec.summary, spec.order, place)
        self.choices, self.values = Definitions[Node](findings), Definitions[Node](findings)
        spaces = {**shared.spaces, "choice": (self.choices,), "value": (self.values,)}
        self.formulas = Formulas(replace(shared, spaces=spaces, catalog=spec.catalog), publications)
        self.files: list[tuple[Sections, Place]] = []

    def load(self, fragments: Mapping[str, tuple[FragmentFile, Place]]) -> Family | None:
        if not self._gather(self.spec, self.place, fragments, set()):
            return None
        self._define_names()
        self._load_procedure()
        self._load_display()
        family = self.family
        family.formulas, family.files = self.formulas.read, [place for _, place in self.files]
        read = frozenset[str]().union(*(node.inputs for node in family.formulas))
        read |= {demand.input for demand in family.needs} | {chart.over or "" for chart in family.charts}
        read |= {family.capacity.input if family.capacity else ""}
        family.inputs = {name: input for name, input in self.inputs.items() if name in read}
        family.examples = [(spec, self.place / "examples" / index) for index, spec in enumerate(self.spec.examples)]
        return family

    def _gather(
        self, spec: Sections, place: Place, fragments: Mapping[str, tuple[FragmentFile, Place]], seen: set[str]
    ) -> bool:
        """False when a fragment is missing, which would make every name in it look unknown."""
        self.files.append((spec, place))
        complete = True
        for index, name in enumerate(spec.include):
            if name not in fragments:
                complete = False
                with self.findings.collecting():
                    self.formulas.one_of(name, fragments, "fragment", place / "include" / index)
            elif name not in seen:
                seen.add(name)
                complete &= self._gather(*fragments[name], fragments, seen)
        return complete

    def _named(self, section: str) -> Iterator[tuple[str, Any, Place]]:
        homes: dict[str, str] = {}
        for file, place in self.files:
            for name, spec in getattr(file, section).items():
                here = place / section / name
                if name in homes:
                    hint = f"it is already in {homes[name]}; rename one of the two"
                    self.findings.add(here.error("duplicate-key", f"'{name}' is defined twice", hint, key=True))
                else:
                    homes[name] = place.document.name
                    yield name, spec, here

    def _each(self, section: str, build: Callable[[Any, Place], T]) -> list[T]:
        built = []
        for file, place in self.files:
            for index, spec in enumerate(getattr(file, section, ())):
                with self.findings.collecting():
                    built.append(build(spec, place / section / index))
        return built

    def _define_names(self) -> None:
        for name, spec, place in self._named("choices"):
            self.choices.define(name, place, partial(self._choice, name, spec, place))
        for name, spec, place in self._named("values"):
            self.values.define(name, place, partial(self._value, name, spec, place))
        family = self.family
        family.choices = {name: family.choices[name] for name in self.choices.sound()}
        family.values = {name: node.ref for name, node in self.values.sound().items()}
        if not list(self.choices) and "choices" not in self.place.document.data:
            self.findings.add(self.place.error("missing-key", "the family has no choices", "add 'choices:'"))

    def _choice(self, name: str, spec: ChoiceSpec, place: Place) -> Node:
        check_name(name, place)
        self.family.choices[name] = load_choice(name, spec, place, self.family, self.formulas)
        return self.family.choices[name].node

    def _value(self, name: str, spec: ValueSpec, place: Place) -> Node:
        check_name(name, place)
        title = spec.title or {"en": name.replace("_", " ")}
        value = Value(name, title, spec.symbol or name, self.formulas.origin(spec, place), place, bool(spec.title))
        wanted = Type("number", unit_at(spec.unit, place / "unit")) if spec.unit else None
        formula = Checker(self.formulas.scope, place / "formula", value).formula(spec.formula, wanted)
        if formula.type.unit.label is None:
            message = f"'{name}' needs a unit; its formula gives {formula.type.unit}"
            raise place.error("unit", message, "add 'unit:' with the unit to show it in", key=True)
        value.node = Node("value", formula.type, place / "formula", (formula,), value)
        return value.node

    def _load_procedure(self) -> None:
        family = self.family
        family.offered += self._each("offered", self._offer)
        family.needs, family.refusals = self._each("needs", self._demand), self._each("refuse", self._demand)
        for name, spec, place in self._named("rules"):
            family.rules[name] = self._rule(name, spec, place)
        family.rank = self._each("rank", self.formulas.number)
        family.group = self._each("group", partial(self.formulas.name_in, "choice"))
        for file, place in self.files:
            if file.capacity:
                with self.findings.collecting():
                    for name in (file.capacity.input, *file.capacity.without):
                        input = self.inputs.get(self.formulas.name_in("duty", name, place / "capacity"))
                        if input and not (input.is_quantity and input.spec.usual):
                            message = f"'{name}' is not a number with a usual range"
                            raise (place / "capacity").error("type", message, "give the input 'usual: [low, high]'")
                    family.capacity = file.capacity

    def _offer(self, text: str, place: Place) -> Node:
        node = require_catalog_only(self.formulas.formula(text, place), place)
        if node.type.kind not in ("row", "flag") or not node.choices:
            hint = "write a look-up by choices, such as catalog.parts(size, variant), or a condition on them"
            raise place.error("type", "this does not say which combinations exist", hint)
        return node

    def _demand(self, spec: DutyConditionSpec, place: Place) -> DutyCondition:
        formulas = self.formulas
        when = formulas.formula(spec.when, place / "when", FLAG)
        message = formulas.template(spec.message, place / "message")
        nodes = [when, *(piece for pieces in message.values() for piece in pieces if isinstance(piece, Node))]
        if any(node.choices for node in nodes):
            raise place.error("type", "a condition on the duty cannot read a choice", "make it a rule")
        return DutyCondition(formulas.name_in("duty", spec.input, place / "input"), when, message)

    def _rule(self, name: str, spec: RuleSpec, place: Place) -> Rule:
        rule = Rule(name, spec.title, place)
        if bool(spec.parts) == (spec.require is not None):
            message = "a rule needs either 'require' or 'parts'"
            self.findings.add(place.error("missing-key", message, "give one of the two", key=True))
            return rule
        parts = [(part, place / "parts" / index) for index, part in enumerate(spec.parts)]
        for part, here in parts or [(spec, place)]:
            with self.findings.collecting():
                rule.clauses.append(self._clause(rule, spec, part, here))
        return rule

    def _clause(self, rule: Rule, whole: RuleSpec, part: PartSpec, place: Place) -> Clause:
        """A part takes from its rule whatever it does not say itself; the two conditions both apply."""
        formulas = self.formulas

        def stated(*keys: str) -> tuple[PartSpec, Place]:
            return (part, place) if part.model_fields_set & set(keys) else (whole, rule.place)

        if part.require is None:
            raise place.error("missing-key", "the key 'require' is missing", "add 'require:' here")
        require = formulas.formula(part.require, place / "require", FLAG, rule)
        when = formulas.condition(whole.when, rule.place / "when", rule)
        if part is not whole and (own := formulas.condition(part.when, place / "when", rule)):
            when = Node("and", FLAG, place / "when", (when, own)) if when else own
        test = Node("provided", FLAG, place / "require", (when, require)) if when else require
        speaker, at = stated("message")
        message = formulas.template(speaker.message, at / "message") if speaker.message else None
        origin = formulas.origin(*stated("source", "ours"))
        if origin == Origin():
            origin = Origin(read_source_reference(self.spec.source, formulas.publications, self.place / "source"))
        otherwise, sizing = stated("otherwise")[0].otherwise, stated("sizing")[0].sizing
        return Clause(rule, when, require, test, otherwise, message, sizing, origin)

    def _load_display(self) -> None:
        family, spec = self.family, self.spec
        display = DisplayLoader(family, self.inputs, self.formulas)
        family.notes, family.charts = self._each("notes", display.note), self._each("charts", display.chart)
        family.fitting = self._each("fitting", display.section)
        family.questionnaire = self._each("questionnaire", display.section)
        named = [piece for choice in family.choices.values() for piece in (" ", choice.node)]
        family.designation = {language: (title, *named) for language, title in spec.title.items()}
        for key in ("designation", "order_text"):
            with self.findings.collecting():
                if words := getattr(spec, key):
                    setattr(family, key, self.formulas.template(words, self.place / key))
