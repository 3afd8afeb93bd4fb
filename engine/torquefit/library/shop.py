"""A shop, as it is once its file has been loaded."""

from __future__ import annotations

import base64
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from torquefit.places import Place

if TYPE_CHECKING:
    from torquefit.library.schema.shop import ShopSpec


@dataclass(frozen=True)
class Logo:
    """A picture. It is only ever shown as an image, in which nothing runs."""

    media_type: str
    content: bytes

    @property
    def address(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


@dataclass(eq=False)
class Shop:
    """A distributor's name and logo, and where its price list lies. `spec` is what its file says."""

    name: str
    logo: Logo | None
    price_file: Path | None
    spec: ShopSpec
    place: Place


def has_price_list(shop: Shop | None) -> bool:
    return shop is not None and shop.price_file is not None
