"""A whole library, as it is once it has been loaded."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from torquefit.errors import Diagnostic
from torquefit.formula.nodes import Node
from torquefit.library.installed import Installed
from torquefit.library.model import Change, Family, Input, InputSet
from torquefit.library.shop import Shop
from torquefit.library.tables.table import Table
from torquefit.places import Document, Place

if TYPE_CHECKING:
    from torquefit.library.schema.catalog import PublicationSpec


@dataclass(eq=False)
class Model:
    """A loaded library, with its inputs, families and tables.

    Libraries share parts of it, so it must not be changed.
    """

    input_set: InputSet  # The inputs as the user's families see them.
    families: dict[str, Family]  # Those that are sold.
    installed: Installed
    tables: dict[str, Table]
    publications: dict[str, PublicationSpec]
    documents: list[Document]
    files: list[tuple[Any, Place]]  # Each file's validated content.
    changes: list[Change]
    doubts: list[Diagnostic]  # Remarks on what loads, but is probably a mistake.
    fingerprint: str

    @property
    def inputs(self) -> dict[str, Input]:
        return self.input_set.inputs

    @property
    def shop(self) -> Shop | None:
        return self.input_set.shop

    @property
    def all_families(self) -> list[Family]:
        """The families that are sold, and those that are known only as installed parts."""
        return [*self.families.values(), *self.installed.families.values()]

    def flag_of_duty(self, name: str) -> Node | None:
        """Returns the first value of this name, in any family, that is a flag and reads no choice; or None."""
        nodes = (family.values[name].node for family in self.all_families if name in family.values)
        return next((node for node in nodes if node.type.kind == "flag" and not node.choices), None)
