"""Builds a family's drawing from the `drawing` sections of its files."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from torquefit.errors import LibraryError
from torquefit.formula.nodes import Node, Together, ValueRef
from torquefit.formula.types import NUMBER, Type
from torquefit.formula.units import parse_unit
from torquefit.library.drawing import Dimension, Drawing, Shape
from torquefit.library.findings import Findings
from torquefit.library.loading.composition import Composition, Part
from torquefit.library.loading.contents import Contents
from torquefit.library.loading.formulas import Formulas
from torquefit.library.loading.inputs import check_name
from torquefit.library.model import Family, Origin, Value
from torquefit.library.schema.drawing import DimensionSpec, DrawingSpec, ShapeSpec
from torquefit.library.scope import Definitions, Names, Scope
from torquefit.places import Place
from torquefit.suggestions import listing

_BOX, _COPIES = ("from", "to", "diameter"), ("count", "pitch", "mirror")
_KEYWAY = ("keyway_width", "keyway_depth")
# By shape: the keys that it needs, and those that it may have.
_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "body": (_BOX, ("bore", "end_diameter", "fill", *_COPIES)),
    "groove": ((*_BOX, "bore"), _COPIES),
    "arch": ((*_BOX, "bore", "thickness"), _COPIES),
    "teeth": ((*_BOX, "bore", "count"), ("crowned", "mirror")),
    "coil": ((*_BOX, "bore"), _COPIES),
    "ball": ((*_BOX, "bore"), _COPIES),
    "bolt": ((*_BOX, "thickness"), _COPIES),
    "shaft": (("to", "diameter", "side"), _KEYWAY),
    "envelope": ((), (*_BOX, "title")),
}
_FIGURES = (*_BOX, "end_diameter", "bore", "thickness", *_COPIES, *_KEYWAY, "length", "at")

_Section = tuple[Part, DrawingSpec]


def _sections(composition: Composition, contents: Contents) -> list[_Section]:
    """Returns the `drawing` sections in order: a file after its fragments, and an extension after its base."""
    by_fragment = {part.fragment: part for part in composition.parts if part.fragment}
    hosts = [part for part in composition.parts if not part.fragment]
    first = max((at for at, one in enumerate(hosts) if one.spec.drawing and one.spec.drawing.replaces), default=0)
    seen: set[Part] = set()

    def walk(part: Part) -> Iterator[_Section]:
        if part not in seen:
            seen.add(part)
            known = contents.fragments.seen_from(part.place)
            for name in part.spec.include:
                yield from walk(by_fragment[known[name]])
            if part.spec.drawing:
                yield part, part.spec.drawing

    return [section for host in hosts[first:] for section in walk(host)]


def _written(spec: ShapeSpec | DimensionSpec) -> dict[str, Any]:
    keys = {"from" if name == "start" else name: value for name, value in spec if name in spec.model_fields_set}
    return {key: value for key, value in keys.items() if value is not None and key not in ("shape", "when")}


def _hold_to(keys: Mapping[str, Any], needed: tuple[str, ...], allowed: tuple[str, ...], what: str, at: Place) -> None:
    for key in keys:
        if key not in needed + allowed:
            hint = f"it takes {listing(needed + allowed)}"
            raise (at / key).error("unknown-key", f"this {what} cannot have '{key}'", hint, key=True)
    for key in needed:
        if key not in keys:
            raise at.error("missing-key", f"this {what} needs '{key}'", f"add '{key}:' here")


class _Loader:
    """Builds one drawing from the `drawing` sections of a family's files."""

    def __init__(self, sections: list[_Section], scopes: Mapping[Part, Scope], findings: Findings) -> None:
        self.sections, self.findings = sections, findings
        self.length = Type("number", parse_unit("mm"))
        self.values = Definitions[Node](findings)
        self.homes: dict[str, list[_Section]] = {}
        for part, spec in sections:
            for name in spec.values:
                self.homes.setdefault(name, []).append((part, spec))
                self.values.define(name, part.place / "drawing" / "values" / name, partial(self._value, name))
        self.formulas = {part: Formulas(self._scope(part, scopes[part]), [], []) for part, _ in sections}

    def _scope(self, part: Part, scope: Scope) -> Scope:
        """Adds the drawing's values to a file's scope.

        In a user's file, the values of built-in drawings come last, so that one added by a later release hides no name.
        """
        own = [name for name, homes in self.homes.items() if part.place.is_builtin or not homes[-1][0].place.is_builtin]
        first, last = ({"value": Names(self.values, {name: name for name in names})} for names in (own, self.homes))
        return replace(scope, tiers=[first, *scope.tiers, last])

    def _value(self, name: str) -> Node:
        *overridden, (part, spec) = self.homes[name]
        place, wanted = part.place / "drawing" / "values" / name, None
        check_name(name, place)
        if overridden and not part.place.is_builtin:
            # Expect the overridden value's type, so that a wrong unit is reported here and not in the fragment.
            with suppress(LibraryError):
                found = self.formulas[overridden[0][0]].formula(overridden[0][1].values[name], place).type
                wanted = {"unknown": self.length, "number": Type("number", found.unit)}.get(found.kind)
                wanted = wanted or (found if found.kind == "flag" else None)
        scope, title = self.formulas[part].scope, {"en": name.replace("_", " ")}
        formula = scope.formula(spec.values[name], place, wanted, title)

        def build() -> Node:
            return Value(name, title, name, Origin(), place, is_step=False).defined_by(formula, place)

        return scope.reuse.once(place, "value", [formula], build)

    def _measured(
        self, spec: ShapeSpec | DimensionSpec, place: Place, formulas: Formulas
    ) -> tuple[Node | None, tuple[str, ...], Node]:
        texts = {key: text for key, text in _written(spec).items() if key in _FIGURES}
        nodes = [
            formulas.formula(text, place / key, NUMBER if key == "count" else self.length)
            for key, text in texts.items()
        ]
        return formulas.condition(spec.when, place / "when"), tuple(texts), Together(place, *nodes)

    def _shape(self, spec: ShapeSpec, place: Place, formulas: Formulas) -> Shape:
        keys, (needed, allowed) = _written(spec), _KEYS[spec.shape]
        for pair in [("from", "to"), *([("count", "pitch")] if "pitch" in allowed else [])]:
            if pair[0] in allowed and keys.keys() & pair:
                needed, allowed = needed + pair, tuple(key for key in allowed if key not in pair)
        _hold_to(keys, needed, allowed, spec.shape, place)
        if not keys.keys() & _BOX:
            raise place.error("missing-key", "this envelope has no size", "add 'from' and 'to', or 'diameter'")
        return Shape(*self._measured(spec, place, formulas), spec.side, spec.title, spec.shape, spec.fill, spec.crowned)

    def _dimension(self, spec: DimensionSpec, place: Place, formulas: Formulas) -> Dimension:
        keys = _written(spec)
        if "diameter" in keys:
            needed, sides = ("diameter", "at"), ("left", "right")
        else:
            needed, sides = ("length", "to" if "to" in keys and "from" not in keys else "from"), ("above", "below")
        _hold_to(keys, needed, ("side", "title", "user"), "dimension", place)
        if spec.side and spec.side not in sides:
            message = f"a {needed[0]} cannot stand on the side '{spec.side}'"
            raise (place / "side").error("bad-value", message, f"write {' or '.join(sides)}")
        return Dimension(*self._measured(spec, place, formulas), spec.side, spec.title, spec.user)

    def load(self) -> Drawing:
        drawing = Drawing([], [node for node in self.values.sound().values() if type(node) is ValueRef], [], [])
        for part, spec in self.sections:
            place, formulas = part.place / "drawing", self.formulas[part]
            with self.findings.collecting():
                drawing.conditions += filter(None, [formulas.condition(spec.when, place / "when")])
            for index, shape in enumerate(spec.shapes):
                with self.findings.collecting():
                    drawing.shapes.append(self._shape(shape, place / "shapes" / index, formulas))
            for index, dimension in enumerate(spec.dimensions):
                with self.findings.collecting():
                    drawing.dimensions.append(self._dimension(dimension, place / "dimensions" / index, formulas))
        return drawing


def load_drawing(
    family: Family, composition: Composition, scopes: Mapping[Part, Scope], contents: Contents
) -> Drawing | None:
    if not (sections := _sections(composition, contents)):
        return None
    drawing = _Loader(sections, scopes, findings := Findings()).load()
    faults = findings.sorted()
    is_changed = contents.changes or composition.changes
    if faults and is_changed and all(part.host.place.is_builtin for part, _ in sections):
        # A library that is older than the drawing may have replaced what it reads, and must still load.
        message = f"'{family.name}' has no drawing with what this library replaces: {faults[0].message}"
        note = family.place.warning("no-drawing", message, "extend or amend in place of a copy")
        contents.doubts.append(replace(note, severity="note"))
        return None
    contents.findings.add(LibraryError(faults))
    return drawing
