"""Finds definitions that lack a source, are never used, or contradict themselves."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from torquefit.authoring.translating import texts_in
from torquefit.duty.values import bounds
from torquefit.errors import Diagnostic
from torquefit.formula.nodes import Lookup, ValueRef, descendants
from torquefit.library.loaded import Model
from torquefit.library.mentions import MENTION, mentioned
from torquefit.library.model import Origin, without_prefix
from torquefit.library.schema.headers import HeadersFile
from torquefit.library.tables.table import table_of
from torquefit.library.vocabulary import spell
from torquefit.suggestions import closest, suggest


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


def unknown_mentions(model: Model, languages: list[str]) -> Iterator[Diagnostic]:
    """Finds names in backticks that look like a misspelt input. Other unknown names may be intended."""
    for spec, root in model.files:
        for words, place in texts_in(spec, root):
            for match in MENTION.finditer(" ".join(words.translation(one) or "" for one in languages)):
                if match["marked"] and not mentioned(match, model.inputs) and closest(match["marked"], model.inputs):
                    message = f"`{match['marked']}` is no input, and is printed as it stands"
                    yield place.warning("unknown-name", message, suggest(match["marked"], model.inputs))


def unused(model: Model) -> Iterator[Diagnostic]:
    """Finds the definitions that nothing uses. A fragment's definition counts as used if any one family uses it."""
    families = model.all_families
    expected = {name for spec, _ in model.files for name in getattr(spec, "expects", ())} | model.installed.value_names
    used: set[Any] = {node.value.place for family in families for node in family.nodes if type(node) is ValueRef}
    used |= {table.place for family in families for table in family.tables}
    used |= {input.place for family in families for input in family.inputs.values()}
    used |= {
        value.place for family in families for value in family.values.values() if without_prefix(value.name) in expected
    }
    used |= {place for family in families for place in family.files}
    policy = model.input_set.policy
    used |= {family.values[tie.value].place for family in families for tie in policy.ties if tie.value in family.values}
    used |= {model.inputs[name].place for node in policy.formulas for name in node.inputs if name in model.inputs}
    drawings = [(family, family.drawing) for family in families if family.drawing]
    for family, drawing in drawings:
        for node in descendants(drawing.formulas):
            used |= {node.value.place} if type(node) is ValueRef else set()
            used |= {table_of(node).place} if type(node) is Lookup else set()
        used |= {family.input_set.inputs[name].place for node in drawing.formulas for name in node.inputs}
    listed = {input.spec.values_from for input in model.inputs.values()}
    own_files = [
        (spec, place) for spec, place in model.files if not place.is_builtin
    ]  # Built-in fragments are on offer.
    defined = [
        *(("value", value.name, value.place) for family in families for value in family.values.values()),
        *(("value", node.value.name, node.value.place) for _, drawing in drawings for node in drawing.values),
        *(("table", table.name, table.place) for table in model.tables.values() if table.name not in listed),
        *(("input", input.name, input.place) for input in model.inputs.values()),
        *(("fragment", spec.fragment, place) for spec, place in own_files if hasattr(spec, "fragment")),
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


def unmarked_essentials(model: Model) -> Iterator[Diagnostic]:
    """Finds the families in which no rule is marked essential.

    For a family without `serves` this is only a note, since it may have been written before `essential` existed.
    """
    for family in model.families.values():
        if family.rules and not any(rule.essential for rule in family.rules.values()):
            hint = "write 'essential: true' on the rating, so that a part is never recommended with it unchecked"
            found = (family.place / "family").warning(
                "no-essential", f"no rule of '{family.name}' is marked essential", hint
            )
            yield found if "serves" in family.place.document.data else replace(found, severity="note")


def unknown_preferences(model: Model) -> Iterator[Diagnostic]:
    known = {name for family in model.all_families for name in (family.name, family.kind) if name}
    for job in model.input_set.policy.jobs.values():
        for preference in (one for one in job.preferences if not one.place.is_builtin):
            for name in (name for equals in preference.order for name in equals if name not in known):
                message = f"no family has the name or kind '{name}'"
                yield (preference.place / "order").warning("unknown-name", message, suggest(name, sorted(known)))


def unknown_kinds(model: Model) -> Iterator[Diagnostic]:
    """Finds a kind that is spelt almost like one that the policy prefers. Any other new kind is simply ranked last."""
    jobs = model.input_set.policy.jobs.values()
    known = sorted({name for job in jobs for one in job.preferences for equals in one.order for name in equals})
    for family in model.families.values():
        if "kind" in family.place.document.data and family.kind not in known and not family.place.is_builtin:
            message = f"no preference of the policy names the kind '{family.kind}', so it comes last"
            found = (family.place / "kind").warning("unknown-kind", message, suggest(family.kind or "", known))
            yield found if closest(family.kind or "", known) else replace(found, severity="note")


def unknown_situations(model: Model) -> Iterator[Diagnostic]:
    for file, place in model.files:
        for index, spec in enumerate(file.headers.situations if isinstance(file, HeadersFile) else ()):
            if not place.is_builtin and not model.flag_of_duty(spec.value):
                message = f"no family has a value '{spec.value}' that is a flag and reads the duty alone"
                known = sorted({name for family in model.families.values() for name in family.values})
                at = place / "headers" / "situations" / index / "value"
                yield at.warning("unknown-name", message, suggest(spec.value, known))
