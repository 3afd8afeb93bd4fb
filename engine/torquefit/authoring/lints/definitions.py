"""Definitions that lack a source, are never used, or contradict themselves."""

from collections.abc import Iterator
from typing import Any

from torquefit.duty.values import bounds
from torquefit.errors import Diagnostic
from torquefit.formula.nodes import ValueRef
from torquefit.library.model import Model, Origin
from torquefit.library.vocabulary import spell


def missing_sources(model: Model) -> Iterator[Diagnostic]:
    hint = "add 'source: publication, table 2'"
    for table in model.tables.values():
        if table.spec.source is None:
            yield table.place.warning("no-source", f"the table '{table.name}' has no source", hint)
    for family in model.families.values():
        for rule in family.rules.values():
            if any(clause.origin == Origin() for clause in rule.clauses):
                message = f"the rule '{rule.name}' has no source"
                yield rule.place.warning("no-source", message, f"{hint}, or 'ours: true' if it is not the maker's")


def unused(model: Model) -> Iterator[Diagnostic]:
    """What a fragment defines is in use if any family uses it."""
    families = model.families.values()
    used: set[Any] = {node.value.place for family in families for node in family.nodes if type(node) is ValueRef}
    used |= {table.place for family in families for table in family.tables}
    used |= {input.place for family in families for input in family.inputs.values()}
    used |= {value.place for family in families for value in family.values.values() if "expects" in value.place.path}
    used |= {place for family in families for place in family.files}
    listed = {input.spec.values_from for input in model.inputs.values()}
    defined = [
        *(("value", value.name, value.place) for family in families for value in family.values.values()),
        *(("table", table.name, table.place) for table in model.tables.values() if table.name not in listed),
        *(("input", input.name, input.place) for input in model.inputs.values()),
        *(("fragment", spec.fragment, place) for spec, place in model.files if hasattr(spec, "fragment")),
    ]
    for kind, name, place in defined:
        if place not in used:
            yield place.warning(
                "unused", f"the {kind} '{name}' is never used", "use it in a rule or report, or remove it"
            )


def impossible_defaults(model: Model) -> Iterator[Diagnostic]:
    for input in model.inputs.values():
        if input.is_quantity and input.default is not None:
            low, high = bounds(input)
            is_fraction = input.spec.type == "count" and not input.default.is_integer()
            if is_fraction or not low <= input.default <= high:
                message = f"the default of '{input.name}', {spell(input.default)}, is not a value that it allows"
                hint = "mend it, or 'min' and 'max'; without 'min', an input is above zero"
                yield (input.place / "default").warning("default", message, hint)
