"""Turns expression text into a checked tree: resolves names, checks kinds and units, and inserts conversions."""

import math
from dataclasses import replace
from typing import Any

from torquefit import limits
from torquefit.formula.evaluator import evaluate
from torquefit.formula.functions import FUNCTIONS
from torquefit.formula.nodes import FLAG, NUMBER, TEXT, UNKNOWN, Node, Type
from torquefit.formula.syntax import COMPARATORS, ExpressionError, Syntax, parse
from torquefit.formula.units import PLAIN, Unit, UnitError, parse_unit, unit_names
from torquefit.formula.unknowns import UNPUBLISHED, Unknown
from torquefit.library.scope import Scope
from torquefit.library.tables.table import Table
from torquefit.places import Place
from torquefit.suggestions import suggest

_SPECIAL_FORMS = ("given", "known", "estimate")
_QUOTE_HINT = "text needs quotes, as in size == '150'; a number needs none"


def unit_at(text: str | None, place: Place) -> Unit:
    try:
        return parse_unit(text)
    except UnitError as error:
        raise place.error("unknown-unit", str(error), _unit_hint(text or "")) from None


def _unit_hint(text: str) -> str:
    return f"{suggest(text, unit_names())} Units combine as in kg*m^2."


class Checker:
    """`owner` is the value or rule that the formula belongs to; it is named when a figure is unsure."""

    def __init__(self, scope: Scope, place: Place, owner: Any = None) -> None:
        self.scope, self.place, self.owner = scope, place, owner

    def formula(self, text: str, wanted: Type | None = None, preceded_by: str = "") -> Node:
        try:
            node = self.check(parse(text))
            return self.fit(node, wanted, 0) if wanted else node
        except ExpressionError as error:
            before = preceded_by + text[: error.offset]
            raise self.place.error(error.code, error.message, error.hint, after=before) from None

    def build(self, op: str, type: Type, offset: int, *args: Node, ref: Any = None) -> Node:
        node = Node(op, type, self.place, args, ref)
        if node.depth > limits.FORMULA_CHAIN_DEPTH or node.steps > limits.FORMULA_STEPS:
            message = "with the values that it uses, the formula is past the limit of "
            message += f"{limits.FORMULA_STEPS} steps or {limits.FORMULA_CHAIN_DEPTH} levels"
            raise ExpressionError(offset, "limit", message, "simplify it")
        if args and not node.inputs and not node.choices:
            value = evaluate(node, None)
            if isinstance(value, float) and not abs(value) < 1e100:
                raise ExpressionError(offset, "limit", "the number is too large", "check the exponents")
        return node

    def fit(self, node: Node, wanted: Type, offset: int) -> Node:
        found = node.type
        if found.kind == "unknown":
            return node
        if found.kind != wanted.kind or (found.kind == "row" and found.table is not wanted.table):
            hint = _QUOTE_HINT if "text" in (found.kind, wanted.kind) else "compare with <=, or name a column with ."
            raise ExpressionError(offset, "type", f"expected {wanted}, found {found}", hint)
        if found.kind == "text" and node.op == "const" and wanted.options and node.ref not in wanted.options:
            hint = suggest(node.ref, sorted(filter(None, wanted.options)))
            raise ExpressionError(offset, "unknown-name", f"'{node.ref}' is not a possible value here", hint)
        if found.kind != "number":
            return node
        if _is_bare_zero(node) and not wanted.unit.offset:
            return self.build("const", Type("number", wanted.unit), offset, ref=0.0)
        if not found.unit.matches(wanted.unit):
            hint = "give each number its unit, as in 80 mm, and check the formula"
            raise ExpressionError(offset, "unit", f"units clash: {wanted.unit} against {found.unit}", hint)
        factor = found.unit.scale / wanted.unit.scale
        if math.isclose(factor, 1) and found.unit.label == wanted.unit.label:
            return node
        return self.build("scale", Type("number", wanted.unit), offset, node, ref=float(f"{factor:.15g}"))

    def alike(self, parts: tuple[Syntax, ...], offset: int, numeric: bool = False) -> tuple[Type, list[Node]]:
        """Brings operands to one type: that of the first with a named unit."""
        nodes = [self.number(part) if numeric else self.check(part) for part in parts]
        telling = [node for node in nodes if node.type.kind != "unknown" and not _is_bare_zero(node)] or nodes
        common = min(telling, key=_label_preference).type
        if common.unit.label is None:
            common = Type("number", common.unit.in_base_units())
        fitted = [
            self.fit(node, common, part.offset if node.op == "const" else offset)
            for node, part in zip(nodes, parts, strict=True)
        ]
        return replace(common, options=None, table=common.table if common.kind == "row" else None), fitted

    def number(self, syntax: Syntax) -> Node:
        node = self.check(syntax)
        return node if node.type.kind == "number" else self.fit(node, NUMBER, syntax.offset)

    def factor(self, syntax: Syntax) -> Node:
        node = self.number(syntax)
        if node.type.unit.offset:
            hint = "take a difference first, as in (ambient - 20 degC)"
            raise ExpressionError(syntax.offset, "unit", "a temperature cannot be multiplied", hint)
        return node if node.type.unit.dimension else self.fit(node, NUMBER, syntax.offset)

    def condition(self, syntax: Syntax) -> Node:
        return self.fit(self.check(syntax), FLAG, syntax.offset)

    def check(self, syntax: Syntax) -> Node:
        op, offset, parts = syntax.op, syntax.offset, syntax.parts
        match op:
            case "number":
                return self.literal(syntax, 1)
            case "text":
                return self.build("const", TEXT, offset, ref=syntax.text)
            case "keyword":
                unknown = (UNKNOWN, Unknown.of(UNPUBLISHED, self.owner))
                type, value = {"true": (FLAG, True), "false": (FLAG, False), "pi": (NUMBER, math.pi)}.get(
                    syntax.text, unknown
                )
                return self.build("const", type, offset, ref=value)
            case "name":
                return self.scope.node(syntax.text, offset)
            case "field":
                return self.field(syntax)
            case "call":
                return self.call(syntax)
            case "neg" if parts[0].op == "number":
                return self.literal(parts[0], -1)
            case "neg":
                operand = self.factor(parts[0])
                return self.build(op, Type("number", operand.type.unit), offset, operand)
            case "and" | "or" | "not":
                return self.build(op, FLAG, offset, *map(self.condition, parts))
            case "if":
                condition = self.condition(parts[0])
                type, branches = self.alike(parts[1:], offset)
                return self.build(op, type, offset, condition, *branches)
            case "+" | "-":
                return self.sum(syntax)
            case "*" | "/":
                return self.product(syntax)
            case "^":
                return self.power(syntax)
        assert op in (*COMPARATORS, "in")
        return self.build(op, FLAG, offset, *self.alike(parts, offset, numeric=op not in ("==", "!=", "in"))[1])

    def literal(self, syntax: Syntax, sign: int) -> Node:
        value = sign * float(syntax.text)
        if abs(value) > limits.LARGEST_NUMBER:
            message = f"{syntax.text} is past the limit of {limits.LARGEST_NUMBER:g}"
            raise ExpressionError(syntax.offset, "limit", message, "use a larger unit")
        try:
            unit = parse_unit(syntax.unit)
        except UnitError as error:
            raise ExpressionError(syntax.offset, "unknown-unit", str(error), _unit_hint(syntax.unit)) from None
        if unit.offset:
            value, unit = unit.convert(value, parse_unit("degC")), parse_unit("degC")
        return self.build("const", Type("number", unit), syntax.offset, ref=value)

    def sum(self, syntax: Syntax) -> Node:
        type, terms = self.alike(syntax.parts, syntax.offset, numeric=True)
        if type.unit.offset and syntax.op == "+":
            hint = "subtract them to get a difference in K"
            raise ExpressionError(syntax.offset, "unit", "temperatures cannot be added", hint)
        if type.unit.offset:
            type = Type("number", replace(type.unit, offset=0.0, label="K" if type.unit.scale == 1 else None))
        return self.build(syntax.op, type, syntax.offset, *terms)

    def product(self, syntax: Syntax) -> Node:
        left, right = map(self.factor, syntax.parts)
        if not right.type.unit.dimension:
            unit = left.type.unit
        elif not left.type.unit.dimension and syntax.op == "*":
            unit = right.type.unit
        else:
            unit = left.type.unit.times(right.type.unit, 1 if syntax.op == "*" else -1)
        node = self.build(syntax.op, Type("number", self.bounded(unit, syntax)), syntax.offset, left, right)
        return node if unit.dimension else self.fit(node, NUMBER, syntax.offset)

    def bounded(self, unit: Unit, syntax: Syntax) -> Unit:
        if not 1e-30 < unit.scale < 1e30:
            raise ExpressionError(syntax.offset, "limit", "the unit is too large or small", "check the exponents")
        return unit

    def power(self, syntax: Syntax) -> Node:
        base, exponent = self.factor(syntax.parts[0]), self.fit(self.check(syntax.parts[1]), NUMBER, syntax.offset)
        unit = PLAIN
        if base.type.unit.dimension:
            times = None if exponent.inputs or exponent.choices else evaluate(exponent, None)
            if not isinstance(times, float) or abs(times) > 9:
                message = "a quantity with a unit needs a fixed exponent of at most 9"
                raise ExpressionError(syntax.offset, "unit", message, "divide it by its unit first: (x / 1 mm) ^ y")
            unit = self.bounded(PLAIN.times(base.type.unit, times), syntax)
        return self.build("^", Type("number", unit), syntax.offset, base, exponent)

    def field(self, syntax: Syntax) -> Node:
        (holder,), name, offset = syntax.parts, syntax.text, syntax.offset
        if holder.op == "name" and holder.text in self.scope.spaces:
            return self.scope.node(name, offset, holder.text)
        row = self.check(holder)
        table: Table | None = row.type.table
        if table is None:
            raise ExpressionError(offset, "type", f"{row.type} has no column '{name}'", "only table rows have columns")
        if row.type.kind != "row":
            row = self.build("lookup", Type("row", table=table), offset, row, ref=table)
        if name not in table.columns or table.columns[name].is_band:
            hint = suggest(name, [other for other, column in table.columns.items() if not column.is_band])
            raise ExpressionError(offset, "unknown-name", f"the table {table.name} has no column '{name}'", hint)
        return self.build("field", table.columns[name].type, offset, row, ref=table.columns[name])

    def call(self, syntax: Syntax) -> Node:
        (target, *arguments), offset = syntax.parts, syntax.offset
        if target.op == "field" and target.parts[0].op == "name":
            return self.lookup(self.scope.table(f"{target.parts[0].text}.{target.text}", offset), arguments, offset)
        name = target.text
        if target.op != "name" or name not in (*FUNCTIONS, *_SPECIAL_FORMS):
            hint = suggest(name, (*FUNCTIONS, *_SPECIAL_FORMS))
            raise ExpressionError(offset, "unknown-name", f"unknown function '{name}'", hint)
        fewest, most = (FUNCTIONS[name].fewest, FUNCTIONS[name].most) if name in FUNCTIONS else (1, 1)
        if not fewest <= len(arguments) <= most:
            count = str(most) if fewest == most else f"{fewest} to {most}"
            message = f"{name} takes {count} value(s), not {len(arguments)}"
            raise ExpressionError(offset, "type", message, "a comma parts values; decimals take a point")
        if name in _SPECIAL_FORMS:
            return self.special_form(name, arguments[0])
        units = FUNCTIONS[name].units
        if units == "alike":
            type, nodes = self.alike(tuple(arguments), offset, numeric=True)
        elif units == "root":
            nodes = [self.factor(arguments[0])]
            unit = nodes[0].type.unit
            type = Type("number", PLAIN.times(unit, 0.5) if unit.dimension else PLAIN)
        else:
            type, nodes = FLAG if units == "test" else NUMBER, [self.fit(self.check(arguments[0]), NUMBER, offset)]
        return self.build("call", type, offset, *nodes, ref=name)

    def special_form(self, name: str, argument: Syntax) -> Node:
        node, offset = self.number(argument) if name == "estimate" else self.check(argument), argument.offset
        if name == "estimate":
            return self.build(name, node.type, offset, node, ref=self.owner)
        if name == "known":
            return self.build(name, FLAG, offset, node)
        if node.op != "input":
            raise ExpressionError(offset, "type", "given() takes the name of an input", "use known() for the rest")
        return self.build(name, FLAG, offset, ref=node.ref)

    def lookup(self, table: Table, arguments: list[Syntax], offset: int) -> Node:
        if len(arguments) != len(table.key):
            message = f"{table.name} is looked up by {len(table.key)} value(s), not {len(arguments)}"
            raise ExpressionError(offset, "type", message, f"write {table.name}({', '.join(table.key)})")
        key = [
            self.fit(self.check(argument), table.columns[name].type, argument.offset)
            for argument, name in zip(arguments, table.key, strict=True)
        ]
        return self.build("lookup", Type("row", table=table), offset, *key, ref=table)


def _is_bare_zero(node: Node) -> bool:
    return node.op == "const" and node.type == NUMBER and node.ref == 0


def _label_preference(node: Node) -> tuple[bool, ...]:
    return node.type.unit.label is None, not node.type.unit.label, node.op == "const"
