"""Loads a library: finds its files, and builds tables, inputs and families in that order."""

import hashlib
from collections.abc import Iterable
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.errors import LibraryError
from torquefit.library.files.yaml_files import parse_document, read_source
from torquefit.library.findings import Findings
from torquefit.library.loading.family import FamilyLoader
from torquefit.library.loading.inputs import load_inputs
from torquefit.library.model import Model
from torquefit.library.schema.base import Spec
from torquefit.library.schema.catalog import CatalogFile
from torquefit.library.schema.family import FamilyFile, FragmentFile
from torquefit.library.schema.inputs import InputsFile, InputSpec
from torquefit.library.schema.validation import validate
from torquefit.library.scope import Scope
from torquefit.library.tables.loader import load_table
from torquefit.places import Document, Place

FILE_KINDS: dict[str, type[Spec]] = {
    "family": FamilyFile,
    "fragment": FragmentFile,
    "catalog": CatalogFile,
    "inputs": InputsFile,
}
Layer = list[Path]


def _yaml_files(folders: Iterable[Path]) -> Layer:
    found: Layer = []
    for folder in folders:
        paths = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
        visible = (path for path in paths if not any(part[0] == "." for part in path.relative_to(folder).parts))
        found += sorted(islice(visible, limits.LIBRARY_FILES + 1))
    return found


def builtin_layer() -> Layer:
    return _yaml_files(Path(str(files(f"torquefit.{name}"))) for name in ("catalogs", "rules"))


def user_layer(folder: Path) -> Layer:
    """With folders named rules or catalogs, only those are read, so that duty files can lie beside them."""
    place = Place(Document(str(folder)))
    if not folder.is_dir():
        raise place.error("file", "this is not a folder", "name the folder that holds the rule and catalog files")
    found = _yaml_files([folder / name for name in ("catalogs", "rules") if (folder / name).is_dir()] or [folder])
    if not found:
        raise place.error("file", "the folder holds no YAML file", "'torquefit new NAME' writes a start")
    if len(found) > limits.LIBRARY_FILES:
        raise place.error("limit", f"more files than the limit of {limits.LIBRARY_FILES}", "name a smaller folder")
    return found


class _Loader:
    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.broken: set[str] = set()
        self.documents: list[Document] = []
        self.files: list[tuple[Any, Place]] = []
        self.named: dict[str, dict[str, tuple[Any, Place]]] = {kind: {} for kind in (*FILE_KINDS, "sources")}
        self.replaced: list[tuple[str, Place]] = []
        self.lost_a_file = False

    def read_layer(self, layer: Layer) -> None:
        """A later layer replaces what an earlier one has under the same name."""
        claimed: dict[tuple[str, str], str] = {}
        for path in layer:
            try:
                self.read_file(path, claimed)
            except LibraryError as error:
                self.findings.add(error)
                self.lost_a_file = True

    def read_file(self, path: Path, claimed: dict[tuple[str, str], str]) -> None:
        document = parse_document(str(path), read_source(path).text)
        self.documents.append(document)
        place, data = Place(document), document.data
        kind = next((kind for kind in FILE_KINDS if isinstance(data, dict) and kind in data), None)
        if kind is None:
            hint = "it needs 'format: 1' and one of 'family:', 'fragment:', 'catalog:' and 'inputs:'"
            raise place.error("missing-key", "this is not a rule or catalog file", hint)
        spec = validate(FILE_KINDS[kind], document, self.findings, self.broken)
        if spec is None:
            self.lost_a_file = True
            return
        self.files.append((spec, place))
        entries = [] if kind == "inputs" else [(kind, getattr(spec, kind), spec, place)]
        for section in ("inputs", "sources"):
            given = getattr(spec, section, {})
            entries += [(section, name, entry, place / section / name) for name, entry in given.items()]
        for section, name, entry, here in entries:
            if (section, name) in claimed:
                hint = f"it is already in {claimed[section, name]}; rename one of the two"
                self.findings.add(here.error("duplicate-key", f"'{name}' is defined twice", hint, key=True))
            else:
                claimed[section, name] = document.name
                if isinstance(entry, InputSpec) and not self.may_replace(name, entry, here):
                    continue
                self.named[section][name] = (entry, here)

    def may_replace(self, name: str, spec: InputSpec, place: Place) -> bool:
        """All families share their inputs, so a bare number must keep its meaning for those of an earlier layer."""
        earlier, _ = self.named["inputs"].get(name, (spec, place))
        if (earlier.type, earlier.unit) != (spec.type, spec.unit):
            message = f"'{name}' is already an input, of type {earlier.type} with {earlier.unit or 'no unit'}"
            hint = "use that one without declaring it, choose another name, or load with --no-builtin"
            self.findings.add(place.error("duplicate-key", message, hint, key=True))
            return False
        if earlier != spec and not spec.replaces:
            self.replaced.append((name, place))
        return True

    def build(self) -> Model:
        findings = self.findings
        publications = {name: spec for name, (spec, _) in self.named["sources"].items()}
        tables = {}
        for catalog, (file, place) in self.named["catalog"].items():
            for name, spec in file.tables.items():
                full, here = f"{catalog}.{name}", place / "tables" / name
                try:
                    tables[full] = load_table(full, spec, here, publications, findings, self.documents)
                except LibraryError as error:
                    findings.add(error)
                    self.broken.add(name)
        scope = Scope(tables, self.broken)
        inputs = load_inputs(self.named["inputs"], scope, findings)
        loaded = [
            FamilyLoader(spec, place, inputs, scope, publications, findings).load(self.named["fragment"])
            for spec, place in self.named["family"].values()
        ]
        families = sorted(filter(None, loaded), key=lambda family: (family.order, family.name))
        digests = [hashlib.sha256(document.text.encode()).digest() for document in self.documents]
        fingerprint = hashlib.sha256(b"".join(digests)).hexdigest()[:16]
        by_name = {family.name: family for family in families}
        return Model(inputs, by_name, tables, publications, self.documents, self.files, self.replaced, fingerprint)


def load_model(layers: Iterable[Layer], findings: Findings) -> Model:
    """Returns what is sound. Names are not reported as unknown while a file that may define them is unreadable."""
    loader = _Loader(findings)
    for layer in layers:
        loader.read_layer(layer)
    if not loader.lost_a_file:
        return loader.build()
    loader.findings = Findings()
    model = loader.build()
    findings.add(LibraryError(found for found in loader.findings.sorted() if found.code != "unknown-name"))
    return model
