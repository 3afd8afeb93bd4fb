"""Builds inputs from their specifications."""

from collections.abc import Mapping
from functools import partial

from torquefit.formula.nodes import FLAG, Node, Type
from torquefit.formula.syntax import KEYWORDS
from torquefit.formula.typecheck import Checker, unit_at
from torquefit.library.findings import Findings
from torquefit.library.model import Input
from torquefit.library.schema.inputs import InputSpec
from torquefit.library.scope import Definitions, Scope
from torquefit.library.tables.cells import read_cell, read_number
from torquefit.library.tables.table import Column
from torquefit.library.vocabulary import Vocabulary, fold, spell
from torquefit.places import Place
from torquefit.suggestions import suggest

RESERVED = KEYWORDS | {"duty", "choice", "value", "catalog"}


def check_name(name: str, place: Place) -> None:
    if name in RESERVED:
        raise place.error("bad-value", f"'{name}' is a word of the language", "choose another name", key=True)


def _vocabulary(spec: InputSpec, scope: Scope, place: Place) -> Vocabulary:
    values: list[object] = list(spec.values)
    if spec.values_from:
        table = scope.table_at(spec.values_from, place / "values_from")
        values = [spell(row[table.key[0]]) for row in table.rows]
    if spec.type in ("number", "count"):
        values = [read_number(str(value), place / "values") for value in values]
    return Vocabulary(values).describe(spec.values, place / "values")


def _build(name: str, spec: InputSpec, place: Place, scope: Scope, inputs: dict[str, Input]) -> Node:
    check_name(name, place)
    vocabulary = _vocabulary(spec, scope, place)
    kind = "number" if spec.type == "count" else spec.type
    if kind != "number" and (spec.unit or spec.usual):
        raise place.error("bad-value", f"an input of type {kind} has no unit or range", "remove it", key=True)
    if spec.usual and spec.usual[0] >= spec.usual[1]:
        raise (place / "usual").error("bad-value", "the usual range is empty", "write [low, high]")
    if sum(default is not None for default in (spec.default, spec.assume, spec.derive)) > 1:
        raise place.error("bad-value", "default, assume and derive exclude each other", "keep one", key=True)
    type = Type(kind, unit_at(spec.unit, place / "unit"), frozenset(vocabulary.values) or None)
    result = Input(name, spec, place, Node("input", type, place, ref=name), vocabulary)
    if spec.default is not None:
        result.default = read_cell(spec.default, Column(name, type, spec.title, name), place / "default", True)
        if vocabulary.values and result.default not in vocabulary.values:
            hint = suggest(spec.default, map(spell, vocabulary.values))
            raise (place / "default").error("unknown-name", f"'{spec.default}' is not one of the values", hint)
    if text := spec.assume or spec.derive:
        result.formula = Checker(scope, place / ("assume" if spec.assume else "derive"), result).formula(text, type)
        result.node.inputs |= result.formula.inputs
        result.node.depth += result.formula.depth
    inputs[name] = result
    return result.node


def load_inputs(specs: Mapping[str, tuple[InputSpec, Place]], scope: Scope, findings: Findings) -> dict[str, Input]:
    """Also enters them into the scope."""
    built: dict[str, Input] = {}
    definitions = Definitions[Node](findings)
    scope.spaces["duty"] = (definitions,)
    for name, (spec, place) in specs.items():
        definitions.define(name, place, partial(_build, name, spec, place, scope, built))
    inputs = {name: built[name] for name in definitions.sound()}
    claimed = {fold(name): name for name in inputs}
    for name, input in inputs.items():
        with findings.collecting():
            if input.spec.ask_when:
                input.ask_when = Checker(scope, input.place / "ask_when", input).formula(input.spec.ask_when, FLAG)
            for synonym in input.spec.synonyms:
                if (owner := claimed.setdefault(fold(synonym), name)) != name:
                    message = f"'{synonym}' already names the input '{owner}'"
                    raise (input.place / "synonyms").error("duplicate-key", message, "keep it under one input")
    return inputs
