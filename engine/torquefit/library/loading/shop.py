"""Loads a shop's file: its logo, the place of its price list, and the families that it sells."""

from pathlib import Path
from xml.parsers import expat

from torquefit import limits
from torquefit.library.files.decoding import is_file_within
from torquefit.library.loading.contents import Contents
from torquefit.library.model import Family
from torquefit.library.schema.shop import PriceListSpec, ShopFile
from torquefit.library.shop import Logo, Shop
from torquefit.places import Place
from torquefit.suggestions import suggest

_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_SVG = "http://www.w3.org/2000/svg svg"


def _beside(name: str, place: Place) -> Path:
    folder = Path(place.document.name).parent.absolute()
    if not is_file_within(folder, name):
        raise place.error("file", f"'{name}' is not a file in the shop's folder", "put it beside this file, or below")
    return folder / name


def _is_svg(content: bytes) -> bool:
    def refuse(*_: object) -> None:
        raise expat.ExpatError

    tags: list[str] = []
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EntityDeclHandler = lambda tag, _: tags.append(tag), refuse
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError, ValueError):
        return False
    return tags[0] == _SVG


def _logo(name: str, place: Place) -> Logo:
    try:
        with _beside(name, place).open("rb") as file:
            content = file.read(limits.LOGO_BYTES + 1)
    except OSError as error:
        raise place.error("file", f"the logo cannot be read: {error.strerror}", "check that you may read it") from None
    if len(content) > limits.LOGO_BYTES:
        message = f"the logo is larger than the limit of {limits.LOGO_BYTES // limits.MIB} MiB"
        raise place.error("limit", message, "save it smaller")
    kind = next((kind for start, kind in _SIGNATURES.items() if content.startswith(start)), None)
    if kind is None and not _is_svg(content):
        raise place.error("file", f"'{name}' is not a PNG, JPEG or plain SVG picture", "save the logo as one of these")
    return Logo(kind or "image/svg+xml", content)


def _price_file(spec: PriceListSpec, place: Place) -> Path:
    if (spec.csv is None) == (spec.file is None):
        raise place.error(
            "missing-key", "a price list needs either 'csv' or 'file'", "name the exported file", key=True
        )
    return _beside(spec.csv, place / "csv") if spec.csv else _beside(spec.file or "", place / "file")


def load_shop(contents: Contents) -> Shop | None:
    files = [(file.shop, place / "shop") for file, place in contents.files if isinstance(file, ShopFile)]
    if not files:
        return None
    spec, place = files[-1]
    shop = Shop(" ".join(spec.name.split()), None, None, spec, place)
    with contents.findings.collecting():
        shop.logo = _logo(spec.logo, place / "logo") if spec.logo else None
    with contents.findings.collecting():
        shop.price_file = _price_file(spec.price_list, place / "price_list") if spec.price_list else None
    return shop


def withdraw_unsold(shop: Shop, families: list[Family], contents: Contents) -> None:
    """Marks the families that the shop does not sell. They are still recognised as installed parts."""
    if shop.spec.sells is None:
        return
    sold = [family.name for family in families if family.is_sold]
    for index, name in enumerate(shop.spec.sells):
        is_broken = name in contents.families.by_full_name() and all(family.name != name for family in families)
        if name not in sold and not is_broken:
            place = shop.place / "sells" / index
            contents.findings.add(place.error("unknown-name", f"there is no family '{name}'", suggest(name, sold)))
    for family in families:
        family.is_sold &= family.name in shop.spec.sells
