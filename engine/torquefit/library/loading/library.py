"""Loads a library: reads its files, and builds tables, inputs and families in that order."""

import hashlib
from collections.abc import Sequence

from torquefit.errors import LibraryError
from torquefit.library.findings import Findings
from torquefit.library.folders import Layer
from torquefit.library.loaded import Model
from torquefit.library.loading.catalogs import Catalogs
from torquefit.library.loading.composition import lineage
from torquefit.library.loading.contents import Contents
from torquefit.library.loading.family import FamilyLoader
from torquefit.library.loading.inputs import InputLoader, find_temperatures
from torquefit.library.loading.installed import load_installed
from torquefit.library.loading.policy import load_policy
from torquefit.library.loading.registry import Definition
from torquefit.library.loading.shop import load_shop, withdraw_unsold
from torquefit.library.model import Family
from torquefit.library.schema.family import FamilyFile

Lineage = list[Definition[FamilyFile]]


def _fingerprint(contents: Contents, layers: Sequence[Layer]) -> str:
    texts = [document.text.encode() for document in contents.documents]
    texts += [path.read_bytes() for layer in layers for path in layer.translations.paths if path.is_file()]
    return hashlib.sha256(b"".join(hashlib.sha256(text).digest() for text in texts)).hexdigest()[:16]


def _load(name: str, line: Lineage, contents: Contents, catalogs: Catalogs, inputs: InputLoader) -> Family | None:
    return FamilyLoader(name, line, contents, catalogs, inputs).load()


def _load_if_sound(
    name: str, line: Lineage, contents: Contents, catalogs: Catalogs, inputs: InputLoader
) -> Family | None:
    """Drops a built-in family that is not sold if a user's files break it. They need not suit what they never use."""
    findings, contents.findings, family = contents.findings, Findings(), None
    with contents.findings.collecting():
        family = _load(name, line, contents, catalogs, inputs)
    faults, contents.findings = len(contents.findings), findings
    return None if faults else family


def _build(contents: Contents, layers: Sequence[Layer]) -> Model:
    catalogs = Catalogs(contents)
    own_inputs = builtin_inputs = InputLoader(contents, catalogs, builtin_first=False)
    if any(map(contents.inputs.is_shared, contents.inputs.own)):
        builtin_inputs = InputLoader(contents, catalogs, builtin_first=True)
    shop = load_shop(contents)
    for inputs in dict.fromkeys((own_inputs, builtin_inputs)):
        inputs.input_set.policy, inputs.input_set.shop = load_policy(contents, inputs), shop
    loaded: list[Family | None] = []
    for name, definition in contents.families.by_full_name().items():
        with contents.findings.collecting():
            line = lineage(definition, contents)
            inputs = builtin_inputs if line[0].place.is_builtin else own_inputs
            is_dispensable = definition.place.is_builtin and not definition.spec.sold and not contents.is_built_in
            load = _load_if_sound if is_dispensable else _load
            loaded.append(load(name, line, contents, catalogs, inputs))
    families = sorted(filter(None, loaded), key=lambda family: (family.order, family.name))
    for family in families:
        if any(input.is_rise for input in family.inputs.values()):
            find_temperatures(family.input_set.inputs, family.nodes)
    if shop:
        withdraw_unsold(shop, families, contents)
    changes = [*contents.changes, *(change for family in families for change in family.changes)]
    return Model(
        input_set=own_inputs.input_set,
        families={family.name: family for family in families if family.is_sold},
        installed=load_installed(contents, {family.name: family for family in families}, own_inputs.input_set),
        tables=catalogs.tables,
        publications={name: source.spec for name, source in contents.sources.by_full_name().items()},
        documents=contents.documents,
        files=contents.files,
        changes=list(dict.fromkeys(changes)),
        doubts=contents.doubts,
        fingerprint=_fingerprint(contents, layers),
    )


def load_model(layers: Sequence[Layer], findings: Findings) -> Model:
    """Loads the layers and returns a model of all that has no fault. The faults go to `findings`.

    If a file cannot be read, unknown names are not reported, since that file may define them.
    """
    contents = Contents(findings)
    for layer in layers:
        contents.read_layer(layer)
    if not contents.lost_a_file:
        return _build(contents, layers)
    contents.findings = Findings()
    model = _build(contents, layers)
    findings.add(LibraryError(found for found in contents.findings.sorted() if found.code != "unknown-name"))
    return model
