"""All findings of a library at once: what stops it from loading, and what looks wrong though it loads."""

from pathlib import Path

from torquefit.api import layers_of
from torquefit.authoring import invariants, lints
from torquefit.authoring.examples import empty_examples
from torquefit.errors import Diagnostic
from torquefit.library.findings import Findings
from torquefit.library.loading.library import builtin_layer, load_model


def check_library(folders: tuple[Path, ...], builtin: bool, languages: list[str]) -> tuple[list[Diagnostic], int]:
    """Also returns how many files were read."""
    findings = Findings()
    model = load_model(layers_of(folders, builtin), findings)
    # In a file with errors, the broken part may be what uses a definition, or what offers a value.
    whole = not findings.sorted()
    found = [*lints.band_gaps(model), *lints.missing_sources(model), *lints.missing_translations(model, languages)]
    found += lints.replaced_inputs(model)
    if whole:
        found += lints.unused(model)
    for family in model.families.values():
        found += [*empty_examples(family), *lints.lost_revolutions(family)]
        with findings.collecting():
            found += lints.never_offered(family) if whole else []
    for table in model.tables.values():
        for index, spec in enumerate(table.invariants):
            with findings.collecting():
                found += invariants.violations(model, table, spec, table.place / "invariants" / index)
    if folders and builtin:  # A replaced family leaves built-in parts unused, which is no fault of the author's.
        shipped = set(map(str, builtin_layer()))
        found = [one for one in found if one.code != "unused" or one.file not in shipped]
    return sorted({*findings.sorted(), *found}), len(model.documents)
