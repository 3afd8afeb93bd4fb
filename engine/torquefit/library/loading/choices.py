"""Builds a choice, with the values that it can take."""

from itertools import product
from math import prod

from torquefit import limits
from torquefit.formula.evaluator import evaluate
from torquefit.formula.nodes import ChoiceRef, Comparison, Node
from torquefit.formula.types import NUMBER, Type
from torquefit.formula.unknowns import Unknown
from torquefit.library.loading.formulas import Formulas
from torquefit.library.model import Choice, Family
from torquefit.library.schema.family import ChoiceSpec
from torquefit.library.vocabulary import Vocabulary, spell
from torquefit.places import Place
from torquefit.suggestions import suggest


def require_catalog_only(node: Node, place: Place) -> Node:
    if node.inputs:
        message = f"what is offered cannot depend on the input '{min(node.inputs)}'"
        raise place.error("type", message, "make it a rule, so that it can be explained")
    return node


def _too_many(place: Place) -> Exception:
    return place.error("limit", f"more values than the limit of {limits.CHOICE_VALUES}", "narrow the choice")


def _ends(node: Node, family: Family, place: Place) -> list[float]:
    names = sorted(node.choices)
    domains = [family.choices[name].vocabulary.values for name in names]
    if prod(map(len, domains)) > limits.CONFIGURATIONS:
        raise _too_many(place)
    ends = [evaluate(node, None, dict(zip(names, values, strict=True))) for values in product(*domains)]
    if not all(isinstance(end, int | float) and float(end).is_integer() for end in ends):
        raise place.error("bad-value", "a range needs whole numbers at both ends", "fill in every cell that it reads")
    return ends


def _from_range(
    name: str, ends: tuple[str, str], place: Place, family: Family, formulas: Formulas
) -> tuple[ChoiceRef, range]:
    low, high = (
        require_catalog_only(formulas.formula(text, place / index, NUMBER), place) for index, text in enumerate(ends)
    )
    first, last = int(min(_ends(low, family, place))), int(max(_ends(high, family, place)))
    if last - first >= limits.CHOICE_VALUES:
        raise _too_many(place)
    if last < first:
        raise place.error("bad-value", "the range is empty", "write [low, high]")
    numbers = range(first, last + 1)
    node = formulas.scope.reuse.once(place, (name, numbers), [], lambda: ChoiceRef(NUMBER, place, name, numbers))
    family.offered += [Comparison(place, "<=", *pair) for pair in ((low, node), (node, high)) if _varies(pair)]
    return node, numbers


def _varies(pair: tuple[Node, Node]) -> bool:
    return all(node.choices for node in pair)


def load_choice(name: str, spec: ChoiceSpec, place: Place, family: Family, formulas: Formulas) -> Choice:
    table = None
    if spec.range and not spec.table:
        node, numbers = _from_range(name, spec.range, place / "range", family, formulas)
        vocabulary = Vocabulary(numbers)
    elif spec.table and not spec.range:
        table = formulas.scope.table_at(spec.table, place / "from")
        column = table.columns[formulas.one_of(spec.column or table.key[0], table.columns, "column", place / "column")]
        if column.is_band or column.type.kind == "flag" or table.kind == "bands":
            raise place.error("type", "a choice takes its values from a text or number column", "name one in 'column'")
        vocabulary = Vocabulary(row[column.name] for row in table.rows if type(row[column.name]) is not Unknown)
        if len(vocabulary.values) > limits.CHOICE_VALUES:
            raise _too_many(place)
        has_row = table.key == (column.name,)
        kind = Type(column.type.kind, column.type.unit, frozenset(vocabulary.values), table if has_row else None)
        node = formulas.scope.reuse.once(place, name, [table], lambda: ChoiceRef(kind, place, name, vocabulary.values))
    else:
        raise place.error("missing-key", "a choice needs either 'from' or 'range'", "give one of the two", key=True)
    if not vocabulary.values:
        raise place.error("bad-value", "the choice has no values", "fill in its column", key=True)
    vocabulary.describe(spec.values, place / "values")
    standard = [value for value in vocabulary.values if spell(value) == spec.standard] if spec.standard else []
    if spec.standard and not standard:
        hint = suggest(spec.standard, map(spell, vocabulary.values))
        raise (place / "standard").error("bad-value", f"the choice has no value '{spec.standard}'", hint)
    return Choice(name, spec.title or {"en": name}, spec.symbol or name, node, vocabulary, table, standard)
