"""Reads the files of all layers, and enters what each defines."""

from pathlib import Path
from typing import Any

from torquefit.errors import Diagnostic, LibraryError
from torquefit.library.files.decoding import read_source
from torquefit.library.files.yaml_files import parse_document
from torquefit.library.findings import Findings
from torquefit.library.folders import Layer
from torquefit.library.loading.registry import Definition, Namespace
from torquefit.library.model import Change
from torquefit.library.schema.base import Spec
from torquefit.library.schema.catalog import CatalogFile, PublicationSpec
from torquefit.library.schema.family import FamilyFile, FragmentFile
from torquefit.library.schema.headers import HeadersFile
from torquefit.library.schema.inputs import InputsFile, InputSpec
from torquefit.library.schema.installed import InstalledFile
from torquefit.library.schema.policy import PolicyFile
from torquefit.library.schema.shop import ShopFile
from torquefit.library.schema.validation import validate
from torquefit.library.translations import LANGUAGES, shipped
from torquefit.library.vocabulary import fold
from torquefit.places import Document, Place
from torquefit.suggestions import listing, suggest

FILE_KINDS: dict[str, type[Spec]] = {
    "family": FamilyFile,
    "fragment": FragmentFile,
    "catalog": CatalogFile,
    "inputs": InputsFile,
    "policy": PolicyFile,
    "headers": HeadersFile,
    "installed": InstalledFile,
    "shop": ShopFile,
}
_ADDABLE = ("values", "synonyms", "resembles", "ignore", "default")
_BUILT_IN_FILES: dict[tuple[Path, str], tuple[Spec, Place]] = {}  # By path and text. Each is parsed once in a process.


def _kind_of(place: Place) -> type[Spec]:
    data = place.document.data
    for key, kind in FILE_KINDS.items():
        if isinstance(data, dict) and key in data:
            return kind
    hint = "it needs 'format: 1' and one of 'family:', 'fragment:', 'catalog:', 'inputs:', 'policy:' and 'shop:'"
    raise place.error("missing-key", "this is not a rule or catalog file", hint)


class Contents:
    """What the files of a library define, by kind and name.

    `broken` holds the names of definitions that were dropped for a fault, so that their uses are not reported too.
    """

    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.broken: set[str] = set()
        self.documents: list[Document] = []
        self.files: list[tuple[Any, Place]] = []
        self.changes: list[Change] = []
        self.doubts: list[Diagnostic] = []
        self.families = Namespace[FamilyFile]("family", self.changes)
        self.fragments = Namespace[FragmentFile]("fragment", self.changes)
        self.catalogs = Namespace[CatalogFile]("catalog", self.changes)
        self.inputs = Namespace[InputSpec]("input", self.changes)
        self.sources = Namespace[PublicationSpec]("source", self.changes)
        self.lost_a_file = self.has_copy = False
        self._claimed: dict[tuple[str, str], str] = {}

    @property
    def is_built_in(self) -> bool:
        """Whether no file of a user's is among them."""
        return all(place.is_builtin for _, place in self.files)

    def read_layer(self, layer: Layer) -> None:
        self._claimed = {}
        self.has_copy |= layer.is_copy
        for language in () if layer.is_builtin else LANGUAGES:
            with self.findings.collecting():
                layer.translations.messages(language)
        for path in layer.paths:
            try:
                self._read_file(path, layer)
            except LibraryError as error:
                self.findings.add(error)
                self.lost_a_file = True

    def _read_file(self, path: Path, layer: Layer) -> None:
        is_shipped = layer.is_builtin and not layer.is_copy
        text, catalogs = read_source(path).text, [layer.translations]
        if is_shipped and (path, text) in _BUILT_IN_FILES:
            spec, place = _BUILT_IN_FILES[path, text]
            self.documents.append(place.document)
        else:
            faults, place = len(self.findings), Place(parse_document(str(path), text))
            place.document.is_builtin = layer.is_builtin
            self.documents.append(place.document)
            if (valid := validate(_kind_of(place), place.document, self.findings, self.broken, catalogs)) is None:
                self.lost_a_file = True
                return
            spec = valid
            if is_shipped and len(self.findings) == faults:
                _BUILT_IN_FILES[path, text] = spec, place
        self.files.append((spec, place))
        known = len(self.changes)
        self._enter(spec, place)
        if any(change.how == "replaced" for change in self.changes[known:]):
            catalogs.append(shipped("library"))  # A changed copy keeps the translations of its unchanged texts.

    def _enter(self, spec: Spec, place: Place) -> None:
        if isinstance(spec, FamilyFile):
            if not spec.extends:
                _require_title(spec, place)
            self._add(self.families, spec.family, spec, place, spec.extends == spec.family or spec.replaces)
        elif isinstance(spec, FragmentFile):
            self._add(self.fragments, spec.fragment, spec, place, spec.replaces)
        elif isinstance(spec, CatalogFile):
            catalog = self._add(self.catalogs, spec.catalog, spec, place, spec.replaces)
            # A catalog that replaces a built-in one also replaces the sources that both declare.
            inherited = catalog.original.spec.sources if catalog and catalog.original else {}
            for name, source in spec.sources.items():
                self._add(self.sources, name, source, place / "sources" / name, name in inherited or source.replaces)
        for name, input in getattr(spec, "inputs", {}).items():
            try:
                self._add_input(name, input, place / "inputs" / name)
            except LibraryError as error:
                self.findings.add(error)
                self.broken.add(name)

    def _add(
        self, namespace: Namespace[Any], name: str, spec: Spec, place: Place, replaces: bool | None
    ) -> Definition[Any] | None:
        with self.findings.collecting():
            if home := self._claimed.get((namespace.kind, name)):
                hint = f"it is already in {home}; rename one of the two"
                raise place.error("duplicate-key", f"'{name}' is defined twice", hint, key=True)
            self._claimed[namespace.kind, name] = place.document.name
            return namespace.add(name, spec, place, replaces)
        return None

    def _add_input(self, name: str, spec: InputSpec, place: Place) -> None:
        known = self.inputs.seen_from(place)
        if spec.extends:
            self._extend_input(name, spec, place, known)
            return
        _require_title(spec, place)
        replaces, earlier = spec.replaces, known.get(name)
        if earlier and (earlier.spec.type, earlier.spec.unit) != (spec.type, spec.unit):
            # A bare number must keep its meaning for the families that read the earlier one.
            if replaces or not earlier.place.is_builtin:
                message = (
                    f"'{name}' is already an input, of type {earlier.spec.type} with {earlier.spec.unit or 'no unit'}"
                )
                hint = "keep its type and unit, use it without declaring it, or choose another name"
                raise place.error("duplicate-key", message, hint, key=True)
            replaces = False
        if not (earlier or place.is_builtin) and any(
            fold(name) in map(fold, one.spec.synonyms) for one in known.values()
        ):
            self.changes.append(Change("apart", "word", name, place))
        added = self._add(self.inputs, name, spec, place, replaces)
        if added and added.replaced and added.replaced.spec != spec and replaces is None:
            hint = (
                "write 'replaces: true' if that is meant, 'replaces: false' to keep the two apart, or 'extends: true'"
            )
            whose = (
                "the built-in input, for the built-in families too" if added.original else "an earlier library's input"
            )
            self.doubts.append(place.warning("replaces", f"'{name}' replaces {whose}", hint))

    def _extend_input(self, name: str, spec: InputSpec, place: Place, known: dict[str, Definition[InputSpec]]) -> None:
        if name not in known:
            raise place.error("unknown-name", f"there is no input '{name}' to extend", suggest(name, known), key=True)
        if surplus := sorted(spec.model_fields_set - {"extends", *_ADDABLE}):
            hint = f"it can add {listing(_ADDABLE)}; to change more, write the whole input with 'replaces: true'"
            raise (place / surplus[0]).error("unknown-key", f"an extension cannot set '{surplus[0]}'", hint, key=True)
        known[name].additions.append(Definition(name, spec, place))
        if known[name].place.is_builtin:
            self.changes.append(Change("extended", "input", name, place))


def _require_title(spec: FamilyFile | InputSpec, place: Place) -> None:
    if "title" not in spec.model_fields_set:
        raise place.error("missing-key", "the key 'title' is missing", "add 'title:' here", key=True)
