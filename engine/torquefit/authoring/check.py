"""Collects all findings of a library: what stops it from loading, and what looks wrong though it loads."""

from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

from torquefit.api import layers_of
from torquefit.authoring import invariants
from torquefit.authoring.examples import empty_examples
from torquefit.authoring.lints import definitions, drawings, offers, tables, trials
from torquefit.authoring.translating import missing_translations
from torquefit.errors import Diagnostic
from torquefit.library.findings import Findings
from torquefit.library.loaded import Model
from torquefit.library.loading.library import load_model
from torquefit.library.model import Change
from torquefit.selector import Selector

_CHANGES = {
    "replaced": "the {kind} '{name}' replaces the built-in one",
    "amended": "the {kind} '{name}' is amended, for every family that reads it",
    "extended": "the built-in {kind} '{name}' is extended",
    "apart": "the {kind} '{name}' has the name of a built-in one; the built-in files keep theirs",
}


class Checked(NamedTuple):
    """The outcome of checking a library.

    `notes` are not faults. They say what the library changes in the built-in one, and what it could add.
    """

    findings: list[Diagnostic]
    notes: list[Diagnostic]
    files: int


def _described(change: Change) -> Diagnostic:
    message = _CHANGES[change.how].format(kind=change.kind, name=change.name)
    hint = "to take its place, write 'replaces: true'" if change.how == "apart" else "results that rely on it say so"
    if change.kind == "word":
        message, hint = f"'{change.name}' now means this input, and no longer a built-in one", "give that by its name"
    return replace(change.place.warning(change.how, message, hint), severity="note")


def _lints(model: Model, languages: list[str], findings: Findings) -> list[Diagnostic]:
    # In a file with errors, the broken part may be what uses a definition, or what offers a value.
    whole, keys = not findings.sorted(), tables.keys_used(model)
    found = [
        *tables.band_gaps(model, keys),
        *tables.total_rows(model),
        *tables.mistyped_keys(keys),
        *tables.jumps(model),
    ]
    found += [*definitions.missing_sources(model), *definitions.impossible_defaults(model)]
    with findings.collecting():
        found += [*missing_translations(model, languages), *definitions.unknown_mentions(model, languages)]
    if whole:
        found += [
            *definitions.unused(model),
            *definitions.unmarked_essentials(model),
            *definitions.unknown_preferences(model),
            *definitions.unknown_situations(model),
            *definitions.unknown_kinds(model),
        ]
        with findings.collecting():
            found += trials.trials(model)
    for family in model.all_families:
        found += empty_examples(family)
        for template, language in product(family.templates, languages):
            with findings.collecting():
                template[language]
        with findings.collecting():
            found += [*offers.never_offered(family), *tables.missing_rows(family)] if whole else []
        with findings.collecting():
            found += drawings.drawing_faults(family) if whole and family.is_sold else []
    with findings.collecting():
        prices = Selector(model).with_prices().price_list if whole else None
        found += prices.findings if prices else []
    for table in model.tables.values():
        for index, spec in enumerate(table.invariants):
            with findings.collecting():
                found += invariants.violations(model, table, spec, table.place / "invariants" / index)
    return found + model.doubts


def check_library(folders: tuple[Path, ...], builtin: bool, languages: list[str]) -> Checked:
    findings = Findings()
    model = load_model(layers_of(folders, builtin), findings)
    found = _lints(model, languages, findings)
    if folders:  # A replaced or narrowed family leaves built-in parts unused, which is no fault of the author's.
        shipped = {document.name for document in model.documents if document.is_builtin}
        found = [one for one in found if one.code not in ("unused", "never-offered") or one.file not in shipped]
        # Nor is it a fault if a built-in drawing cannot show the sizes that a library adds or changes.
        aside = {one for one in found if one.code in ("drawing", "sketched-figure") and one.file in shipped}
        found = [replace(one, severity="note") if one in aside else one for one in found]
    notes = [*map(_described, model.changes), *(one for one in found if one.severity == "note")]
    return Checked(sorted({*findings.sorted(), *found}.difference(notes)), sorted(notes), len(model.documents))
