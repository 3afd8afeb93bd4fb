"""Makes shops for tests, and gives one loaded library another price list without loading it again."""

import os
from functools import cache

import yaml

from support import ROOT
from torquefit.api import Library, layers_of
from torquefit.errors import LibraryError
from torquefit.library.findings import Findings
from torquefit.library.loading.library import load_model

EXAMPLE = ROOT / "examples" / "shop"
PUMP = {"power": 7.5, "speed": 1450, "driven_machine": "centrifugal pump", "shaft_driver": 38, "shaft_driven": 32}
COLUMNS = {"article": "No", "family": "Series", "size": "Size", "spider": "Spider", "stock": "Stock", "price": "Price"}
HEADER = "No;Series;Size;Spider;Stock;Price"


@cache
def example():
    return Library.load(EXAMPLE)


class Shop:
    """A shop in a folder. `export` rewrites its price list."""

    def __init__(self, folder, price_list=(), file="erp.csv", **keys):
        self.folder, self.path = folder, folder / file
        self.path.touch()
        price_list = {"file": file, "columns": COLUMNS, "currency": "EUR", **dict(price_list)}
        spec = {"name": "Shop", "sells": ["hrc", "tyreflex", "curved_jaw"], "price_list": price_list, **keys}
        (folder / "shop.yaml").write_text(yaml.safe_dump({"format": 1, "shop": spec}))
        findings = Findings()
        self.model = load_model(layers_of((folder,), True), findings)
        if faults := findings.sorted():
            raise LibraryError(faults)
        self._exports = 0

    def export(self, *rows, header=HEADER, encoding="utf-8"):
        self.path.write_text("\n".join([header, *rows, ""]), encoding=encoding)
        self._exports += 1
        os.utime(self.path, (self._exports, self._exports))  # Long ago, so that the service need not wait for it.
        return self

    def library(self):
        return Library(self.model)


def offer(library, family="hrc", **pick):
    sides = ("A", "A") if family == "curved_jaw" else ("plain", "plain")
    pick = {"size": "110", "hub_driver": sides[0], "hub_driven": sides[1], **pick}
    found = library.why_not({"power": 0.1, "speed": 1000}, family, pick).configuration.to_dict()["offer"]
    return found and tuple(found[key] for key in ("article", "price", "currency", "stock"))


def findings(library):
    return [(one.line, one.code) for one in library.selector.price_list.findings]
