"""The one evaluator: compiles a checked tree into a function of the duty's facts and the choices.

The generated source holds only operators and names made up here. Everything that came from a rule file,
text and numbers alike, is passed in as an object, so a rule file cannot write Python.
"""

from collections.abc import Mapping
from functools import lru_cache
from types import CodeType
from typing import Any

from torquefit.errors import LibraryError
from torquefit.formula import functions, unknowns
from torquefit.formula.nodes import Choices, Evaluator, Node
from torquefit.formula.unknowns import MISSING, Unknown
from torquefit.places import Place

FAULTS = (ArithmeticError, ValueError, TypeError)
_LEAVES = ("const", "input", "choice", "given")
_HELPERS = {
    "__builtins__": {},
    "Unknown": Unknown,
    "type": type,
    "FAULTS": FAULTS,
    **{name: getattr(unknowns, name) for name in ("both", "either", "negate", "provided", "undecided")},
    **{name: getattr(functions, name) for name in ("at_most", "estimate", "member", "power")},
}


class Facts(dict[Any, Any]):
    """A duty's inputs by name. Whatever depends on the duty alone is computed on first use and kept under its node."""

    __slots__ = ("formulas", "given")

    def __init__(self, defaults: Mapping[str, Any], formulas: Mapping[str, Node], given: dict[str, Any]) -> None:
        super().__init__(defaults)
        self.update(given)
        self.formulas = formulas
        self.given = given

    def __missing__(self, key: Node | str) -> Any:
        if isinstance(key, Node):
            value = (key.compiled or compiled(key))(self, None)
        elif type(value := compiled(self.formulas[key])(self, None)) is Unknown:
            value = Unknown.of(MISSING, key)
        self[key] = value
        return value


class _CatalogFigures(dict[Any, Any]):
    """The values of a node that reads no input, by the choices that it reads. Shared by all duties."""

    __slots__ = ("names", "node")

    def __init__(self, node: Node, names: list[str]) -> None:
        self.node, self.names = node, names

    def __missing__(self, key: Any) -> Any:
        choices = dict(zip(self.names, key if len(self.names) > 1 else [key], strict=True))
        self[key] = value = compiled(self.node)(None, choices)
        return value


class _Source:
    def __init__(self) -> None:
        self.objects: dict[str, Any] = dict(_HELPERS)
        self.temporaries = 0

    def name(self, thing: Any) -> str:
        name = f"o{len(self.objects)}"
        self.objects[name] = thing
        return name

    def operand(self, node: Node, parent: Node) -> str:
        """Lifts out of the search whatever does not depend on both the duty and the choices."""
        if node.op in _LEAVES:
            return self.of(node)
        if not node.inputs and not node.choices:
            return self.name(compiled(node)(None, None))
        if not node.choices and (parent.choices or node.op == "value"):
            return f"d[{self.name(node)}]"
        if not node.inputs and (parent.inputs or parent.op == "tuple"):
            names = sorted(node.choices)
            key = ", ".join(f"c[{self.name(name)}]" for name in names)
            return f"{self.name(_CatalogFigures(node, names))}[{key}]"
        return f"{self.name(compiled(node))}(d, c)" if node.op == "value" else self.of(node)

    def of(self, node: Node) -> str:
        op, ref = node.op, node.ref
        if op in _LEAVES:
            return {"const": "{}", "input": "d[{}]", "choice": "c[{}]", "given": "({} in d.given)"}[op].format(
                self.name(ref)
            )
        a = [self.operand(arg, node) for arg in node.args]
        self.temporaries += 1
        t = f"t{self.temporaries}"
        match op:
            case "+" | "-" | "*" | "/":
                return f"({a[0]} {op} {a[1]})"
            case "tuple":
                return f"({''.join(f'{item}, ' for item in a)})"
            case "neg":
                return f"(-{a[0]})"
            case "^":
                return f"power({a[0]}, {a[1]})"
            case "scale":
                return a[0] if ref == 1 else f"({a[0]} * {self.name(ref)})"
            case "value":
                return a[0]
            case "field":
                return f"{a[0]}[{self.name(ref.name)}]"
            case "lookup":
                return f"{self.name(ref.lookup)}({', '.join(a)})"
            case "apply":
                return f"{self.name(ref)}({a[0]})"
            case "call":
                return f"{self.name(functions.FUNCTIONS[ref].call)}({', '.join(a)})"
            case "estimate":
                return f"estimate({a[0]}, {self.name(ref)})"
            case "known":
                return f"(type({a[0]}) is not Unknown)"
            case "in":
                return f"member({', '.join(a)})"
            case "not":
                return f"negate({a[0]})"
            case "and":
                return f"(False if ({t} := {a[0]}) is False else both({t}, {a[1]}))"
            case "or":
                return f"(True if ({t} := {a[0]}) is True else either({t}, {a[1]}))"
            case "provided":
                return f"(True if ({t} := {a[0]}) is False else provided({t}, {a[1]}))"
            case "if":
                return f"({a[1]} if ({t} := {a[0]}) is True else {a[2]} if {t} is False else undecided({t}))"
            case ">=":
                return f"at_most({a[1]}, {a[0]})"
        return f"{self.name(functions.COMPARISONS[op])}({a[0]}, {a[1]})"


def evaluation_error(place: Place, error: Exception, choices: Choices | None = None) -> LibraryError:
    cause = "division by zero" if isinstance(error, ZeroDivisionError) else str(error)
    picked = ", ".join(f"{name}={value}" for name, value in (choices or {}).items())
    message = f"the formula cannot be evaluated{f' for {picked}' if picked else ''}: {cause}"
    return place.error("evaluation", message, "guard it with 'when' or 'if', or narrow the inputs' range")


@lru_cache(maxsize=2048)
def _bytecode(source: str) -> CodeType:
    """Formulas of one shape share their code, since the names in it are only numbered."""
    return compile(source, "<formula>", "exec")


def compiled(node: Node) -> Evaluator:
    if node.compiled is None:
        source = _Source()
        report = source.name(lambda error, choices: evaluation_error(node.place, error, choices))
        body = source.of(node)
        code = f"def f(d, c):\n try:\n  return {body}\n except FAULTS as e:\n  raise {report}(e, c) from None"
        exec(_bytecode(code), source.objects)
        node.compiled = source.objects["f"]
        # The interpreter tunes code to one set of names, so each function gets its own copy.
        source.objects["f"].__code__ = source.objects["f"].__code__.replace()
    assert node.compiled is not None
    return node.compiled


def evaluate(node: Node, facts: Facts | None, choices: Choices | None = None) -> Any:
    return (node.compiled or compiled(node))(facts, choices)
