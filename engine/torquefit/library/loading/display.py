"""Builds what a family shows besides its checks: notes, data sheets and charts."""

from torquefit.formula.nodes import Node, Type, Words, bare
from torquefit.library.loading.formulas import Formulas
from torquefit.library.model import Chart, Entry, Family, Input, Mark, Note, Section
from torquefit.library.schema.family import ChartSpec, EntrySpec, MarkSpec, NoteSpec, SectionSpec
from torquefit.places import Place


class DisplayLoader:
    def __init__(self, family: Family, inputs: dict[str, Input], formulas: Formulas) -> None:
        self.family, self.inputs, self.formulas = family, inputs, formulas

    def note(self, spec: NoteSpec, place: Place) -> Note:
        formulas, vary, where = self.formulas, None, None
        if spec.suggest:
            vary = formulas.name_in("choice", spec.suggest.vary, place / "suggest" / "vary")
            where = formulas.condition(spec.suggest.where, place / "suggest" / "where")
        when, text = formulas.condition(spec.when, place / "when"), formulas.template(spec.text, place / "text")
        return Note(when, text, formulas.origin(spec, place), vary, where)

    def section(self, spec: SectionSpec, place: Place) -> Section:
        entries = [self._entry(item, place / "items" / index) for index, item in enumerate(spec.items)]
        when = self.formulas.condition(spec.when, place / "when")
        return Section(spec.title, when, entries, self.formulas.origin(spec, place))

    def _entry(self, spec: EntrySpec, place: Place) -> Entry:
        when = self.formulas.condition(spec.when, place / "when")
        title, symbol = spec.title, None
        text = self.formulas.template(spec.text, place / "text") if spec.text else None
        if spec.show:
            node = self.formulas.formula(spec.show, place / "show")
            if node.type.kind == "row":
                raise place.error("type", f"'{spec.show}' is a whole table row", "name one of its columns")
            own_title, symbol = self._label(bare(node))
            title, text = title or own_title, text or {"en": (node,)}
        if title is None:
            raise place.error("missing-key", "the line has no title", "add 'title:'")
        return Entry(title, symbol, when, text)

    def _label(self, node: Node) -> tuple[Words | None, str | None]:
        if node.op not in ("input", "choice", "value", "field"):
            return None, None
        named = node.ref
        if node.op in ("input", "choice"):
            named = (self.inputs if node.op == "input" else self.family.choices)[node.ref]
        return named.title, None if named.symbol == named.name else named.symbol

    def chart(self, spec: ChartSpec, place: Place) -> Chart:
        formulas = self.formulas
        if spec.type != "utilisation" and not spec.series:
            raise place.error("missing-key", f"a {spec.type} chart needs 'series'", "list what it draws")
        if spec.type == "triangle" and (len(spec.series) != 2 or not all(mark.to for mark in spec.series)):
            raise place.error("bad-value", "a triangle has two series, each with 'at' and 'to'", "'to' is the limit")
        if spec.for_each:
            formulas.name_in("choice", spec.for_each, place / "for_each")
        if spec.type == "curve":
            over = self.inputs.get(formulas.name_in("duty", spec.over or "", place / "over"))
            if over and not over.is_quantity:
                raise (place / "over").error("type", "a curve runs over a number", "name a numeric input")
        axis: Type | None = None
        groups: dict[str, list[Mark]] = {"series": [], "marks": []}
        for key, marks in groups.items():
            for index, given in enumerate(getattr(spec, key)):
                marks.append(self._mark(given, place / key / index, axis))
                axis = None if spec.type == "triangle" else Type("number", marks[-1].at.type.unit)
        when = formulas.condition(spec.when, place / "when")
        return Chart(spec.type, spec.title, when, spec.for_each, spec.over, **groups)

    def _mark(self, spec: MarkSpec, place: Place, axis: Type | None) -> Mark:
        formulas = self.formulas
        at = formulas.formula(spec.at, place / "at", axis) if axis else formulas.number(spec.at, place / "at")
        to = formulas.formula(spec.to, place / "to", Type("number", at.type.unit)) if spec.to else None
        return Mark(formulas.template(spec.title, place / "title"), at, to)
