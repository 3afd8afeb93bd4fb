"""Things that load, but are probably mistakes."""

import math
import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from torquefit.errors import Diagnostic, SearchLimitError
from torquefit.formula.nodes import Node, descendants
from torquefit.library.model import Family, Model, Origin
from torquefit.library.schema.base import Translated
from torquefit.library.tables.loader import key_text
from torquefit.library.vocabulary import spell
from torquefit.places import Place
from torquefit.solving.search import Listed
from torquefit.solving.solver import FamilySolver
from torquefit.suggestions import listing


def band_gaps(model: Model) -> Iterator[Diagnostic]:
    for table in model.tables.values():
        for rows in table.groups.values() if table.kind == "bands" and not table.spec.gaps else ():
            reach = rows[0][table.key[-1]]
            for row in rows[1:]:
                band = row[table.key[-1]]
                if band.low > reach.high or (band.low == reach.high and not (reach.includes_high or band.includes_low)):
                    hint = "close it, or write 'gaps: consult' if the maker is to be asked there"
                    yield row.place.warning(
                        "band-gap", f"there is a gap between '{reach.text}' and '{band.text}'", hint
                    )
                reach = max(reach, band, key=lambda one: (one.high, one.includes_high))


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


def _texts(value: Any, place: Place) -> Iterator[tuple[Translated, Place]]:
    if isinstance(value, Translated):
        yield value, place
    elif isinstance(value, BaseModel | dict | list):
        for key, part in enumerate(value) if isinstance(value, list) else dict(value).items():
            yield from _texts(part, place / key)


def missing_translations(model: Model, languages: list[str]) -> Iterator[Diagnostic]:
    for spec, root in model.files:
        texts = list(_texts(spec, root))
        for language in languages:
            lacking = [(text, place) for text, place in texts if not text.get(language, "").strip()]
            hint = f"write {{en: ..., {language}: ...}}, or check one language only with --lang en"
            if len(lacking) == len(texts) > 1:
                message = f"none of the {len(texts)} texts in this file has a translation into '{language}'"
                yield lacking[0][1].warning("no-translation", message, hint)
                continue
            for text, place in lacking:
                yield place.warning("no-translation", f"'{text['en'][:50]}' has no translation into '{language}'", hint)


def unused(model: Model) -> Iterator[Diagnostic]:
    """What a fragment defines is in use if any family uses it."""
    families = model.families.values()
    used: set[Any] = {node.ref.place for family in families for node in family.nodes if node.op == "value"}
    used |= {table.place for family in families for table in family.tables}
    used |= {input.place for family in families for input in family.inputs.values()}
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


def replaced_inputs(model: Model) -> Iterator[Diagnostic]:
    for name, place in model.replaced:
        hint = "use that one without declaring it, choose another name, or write 'replaces: true'"
        yield place.warning("replaces", f"'{name}' replaces the built-in input, for the built-in families too", hint)


def _product_parts(node: Node) -> tuple[Node, ...]:
    return node.args if node.op in ("*", "/", "^", "scale") else ()


def _revolutions(node: Node) -> float:
    """The power to which rpm stands in a product."""
    if node.op == "scale":
        return _revolutions(node.args[0])
    if node.op == "^":
        return _revolutions(node.args[0]) * (node.args[1].ref if node.args[1].op == "const" else 1)
    if node.op in ("*", "/"):
        return _revolutions(node.args[0]) + _revolutions(node.args[1]) * (1 if node.op == "*" else -1)
    signs = re.findall(r"(^|[·/])rpm", node.type.unit.label or "")
    return sum(-1 if sign == "/" else 1 for sign in signs)


def lost_revolutions(family: Family) -> Iterator[Diagnostic]:
    """Power over rpm has the dimension of a torque, but is 2π too large: units alone cannot tell."""
    for node in family.nodes:
        if node.op == "scale" and "[mass]" in dict(node.type.unit.dimension) and _revolutions(node.args[0]):
            factors = descendants(node.args, _product_parts)
            if not any(factor.op == "const" and factor.ref == math.pi for factor in factors):
                hint = "use 2 * pi * speed, or give the catalog's constant its unit, as the starter family does"
                yield node.place.warning(
                    "revolutions", "rpm counts turns, not radians, so this is off by a factor", hint
                )


def never_offered(family: Family) -> Iterator[Diagnostic]:
    solver, hint = FamilySolver(family), "add the missing rows, mend the key, or remove it"
    try:
        offered = solver.everything
    except SearchLimitError as error:
        yield family.place.warning("limit", str(error), "list the combinations that exist under 'offered'")
        return
    if not offered:
        yield (family.place / "offered").warning("never-offered", "no configuration is offered at all", hint)
        return
    for name, choice in family.choices.items():
        present = {choices[name] for choices in offered}
        if absent := [spell(value) for value in choice.vocabulary.values if value not in present]:
            yield choice.node.place.warning("never-offered", f"{name} {listing(absent)} can never be offered", hint)
    for constraint in solver.structure:
        if isinstance(constraint, Listed):
            reached = {tuple(choices[name] for name in constraint.scope) for choices in offered}
            for row in constraint.table.rows:
                if row.key not in reached:
                    yield row.place.warning("never-offered", f"the row '{key_text(row)}' can never be offered", hint)
    yield from _always_rejected(family, solver)


def _always_rejected(family: Family, solver: FamilySolver) -> Iterator[Diagnostic]:
    """A rule that reads no input rejects the same configurations for every duty."""
    for hard in solver.hard_clauses:
        if not hard.clause.test.inputs and hard.otherwise == "fail":
            lost = [choices for choices in solver.everything if hard.test(None, choices) is False]
            if lost:
                first = ", ".join(f"{name}={spell(lost[0][name])}" for name in family.choices)
                message = f"{len(lost)} configuration(s), such as {first}, fail for every duty and can never be offered"
                yield hard.clause.rule.place.warning(
                    "never-offered", message, "if they do not exist, say so in 'offered'"
                )
