"""Writes a family's handbook: its procedure, tables, sources and disputed cells, to compare with the catalog."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from torquefit.api import Library
from torquefit.explain.checks.editions import describe_reading
from torquefit.explain.checks.notation import AsWritten
from torquefit.formula.nodes import Cell, ChoiceRef, Constant, Lookup, ValueRef, bare
from torquefit.formula.notation import Leaf
from torquefit.formula.types import Column
from torquefit.formula.unknowns import Unknown
from torquefit.library.model import Family, Template
from torquefit.library.tables.table import Band, Ramp, Table
from torquefit.library.vocabulary import spell
from torquefit.render.descriptions import describe_input
from torquefit.render.sheets import cited
from torquefit.render.templating import render
from torquefit.wording import Wording


class Listing(NamedTuple):
    """One table of the handbook. `aside` is a remark on it, such as its source."""

    title: str
    aside: str
    header: list[str]
    rows: list[list[str]]


class _Written(AsWritten):
    """Prints formulas for the handbook, naming the table or row that each column comes from."""

    def leaf(self, node: Leaf) -> str:
        if type(node) is not Cell:
            return super().leaf(node)
        row = node.operands[0]
        by_choice = type(row) is Lookup and len(row.operands) == 1 and type(bare(row.operand)) is ChoiceRef
        return f"{self.text(row.operands[0] if by_choice else row)}.{node.column.symbol}"

    def constant(self, node: Constant) -> str:
        if type(node.value) is Unknown:
            return f"({self.wording.say('report.unpublished')})"
        return f"'{node.value}'" if isinstance(node.value, str) else super().constant(node)

    def sentence(self, template: Template | None) -> str:
        pieces = template[self.wording.language] if template else ()
        named = partial(self.wording.with_names, inputs=self.family.input_set.inputs)
        return "".join(named(piece) if isinstance(piece, str) else f"‹{self.text(piece)}›" for piece in pieces)


def _procedure(family: Family, wording: Wording) -> Iterator[Listing]:
    written, words = _Written(family, wording), wording.words

    def listing(title: str, header: str, rows: list[list[str]]) -> Listing:
        return Listing(wording.say(f"handbook.{title}"), "", [wording.say(key) for key in header.split()], rows)

    inputs = []
    for input in family.inputs.values():
        plain = describe_input(input, wording)
        default = written.text(input.formula) if input.formula else plain.default_text or ""
        inputs.append([input.name, input.spec.symbol or "", plain.title, plain.unit or "", default])
    yield listing("inputs", "report.input handbook.symbol handbook.meaning page.units handbook.default", inputs)
    demands = [[d.input, written.text(d.when), written.sentence(d.message)] for d in (*family.needs, *family.refusals)]
    yield listing("demands", "report.input handbook.when report.notes", demands)
    choices = [[words(c.title), ", ".join(map(spell, c.vocabulary.values))] for c in family.choices.values()]
    choices += [[wording.say("handbook.offered"), written.text(node)] for node in family.offered]
    yield listing("choices", "handbook.choices report.value", choices)
    values = [
        [
            words(v.title) if v.is_step else "",
            f"{v.symbol} = {written.text(v.node.operands[0])}",
            v.node.type.unit.label or "",
            wording.origin(v.origin),
        ]
        for v in (family.values[node.value.name] for node in family.nodes if type(node) is ValueRef)
    ]
    yield listing("values", "report.step report.working page.units report.source", values)
    rules = [
        [
            words(c.rule.title),
            written.text(c.when) if c.when else "",
            written.text(c.require),
            f"{wording.say(f'status.{c.otherwise}')}. {written.sentence(c.message)}".strip(". "),
            wording.origin(c.origin),
        ]
        for c in family.clauses
    ]
    yield listing("rules", "report.check handbook.when handbook.require handbook.otherwise report.source", rules)
    yield listing(
        "ranking", "report.rank report.value", [[str(n), written.text(k)] for n, k in enumerate(family.rank, 1)]
    )


def _cell(value: Any, wording: Wording) -> str:
    if isinstance(value, Band | Ramp):
        return value.text if isinstance(value, Band) else " … ".join(wording.number(end, 10) for end in value)
    return "–" if value is None or type(value) is Unknown else wording.value(value, digits=10)


def _heading(column: Column) -> str:
    return f"{column.symbol} [{column.type.unit.label}]" if column.type.unit.label else column.symbol


def _tables(table: Table, wording: Wording) -> Iterator[Listing]:
    """Lays out a catalog table, keeping a grid as it is printed. A cell listed under `readings` gets an asterisk."""
    spec, columns = table.spec, list(table.columns.values())
    aside = " · ".join(filter(None, (table.name, wording.source(table.source) if table.source else "")))
    if table.kind != "rows":
        policies = {"between": spec.between or spec.overlap or "bands", "below": spec.below, "above": spec.above}
        aside += ". " + wording.say(
            "handbook.policy", **{key: wording.say(f"handbook.{v}") for key, v in policies.items()}
        )
    shown = [
        [_cell(row[c.name], wording) + "*" * any(reading.column is c for reading in row.readings) for c in columns]
        for row in table.rows
    ]
    if not spec.grids or any(row.place.document is not table.place.document for row in table.rows):
        yield Listing(wording.words(table.title), aside, list(map(_heading, columns)), shown)
        return
    for number in range(len(spec.grids)):
        block = [cells for cells, row in zip(shown, table.rows, strict=True) if row.place.path[3] == number]
        across = list(dict.fromkeys(cells[-2] for cells in block))
        lines: dict[tuple[str, ...], dict[str, str]] = {}
        for *leading, column, value in block:
            lines.setdefault(tuple(leading), {})[column] = value
        header = [*map(_heading, columns[:-2]), *across]
        rows = [[*leading, *(values.get(column, "–") for column in across)] for leading, values in lines.items()]
        title = f"{wording.words(table.title)}: {_heading(columns[-1])} / {_heading(columns[-2])}"
        yield Listing(title, aside, header, rows)


def write_handbook(library: Library, family: Family, format: str, wording: Wording, templates: Path | None) -> str:
    readings = [
        [table.name, wording.say(f"handbook.{reading.kind}"), describe_reading(row, reading, wording)]
        for table in family.tables
        for row in table.rows
        for reading in row.readings
    ]
    header = [wording.say(key) for key in ("handbook.tables", "report.result", "report.notes")]
    return render(
        "handbook",
        format,
        wording,
        templates,
        title=wording.words(family.title),
        summary=wording.words(family.summary),
        procedure=[listing for listing in _procedure(family, wording) if listing.rows],
        tables=[listing for table in family.tables for listing in _tables(table, wording)],
        readings=Listing(wording.say("handbook.readings"), "", header, readings),
        publications=cited(family.publications, wording),
        fingerprint=library.fingerprint,
    )
