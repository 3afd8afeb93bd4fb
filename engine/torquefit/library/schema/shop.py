"""The format of a shop's file: its name and logo, the families that it sells, and its price list."""

from typing import Annotated

from pydantic import Field

from torquefit.library.schema.base import Format, Name, Scalar, Scalars, Spec


class PriceListSpec(Spec):
    """Where a price list is, and what its columns are called. The file itself stays as the stock system writes it."""

    csv: str | None = Field(None, description="The exported file, beside this one or in a folder below it")
    file: str | None = Field(None, description="The same as 'csv'. Either may name a CSV file or a workbook")
    sheet: Scalar | None = Field(None, description="The sheet of a workbook. By default, the first with these columns")
    columns: dict[Name, Scalar] = Field(
        description="The header of each column: article, family, price, per, currency, stock, lead_time, or a choice"
    )
    skip: dict[Scalar, Scalars] = Field(
        {}, description="For a header, the words that mark a row to skip, such as a spare part or a withdrawn article"
    )
    families: dict[Scalar, Scalar | None] = Field(
        {}, description="The family for each text in the column 'family'. Rows whose text maps to null are skipped"
    )
    values: dict[Name, dict[Scalar, Scalar]] = Field(
        {}, description="For a choice, the value that each text of its column stands for, where they differ"
    )
    currency: Annotated[str, Field(pattern="^[A-Z]{3}$")] | None = Field(
        None, description="The ISO 4217 code for prices that do not name their currency"
    )
    locale: str | None = Field(None, description="Says how to read 1.044, if the other figures do not show it")


class ShopSpec(Spec):
    """A distributor's shop."""

    name: Annotated[str, Field(min_length=1, max_length=120)]
    logo: str | None = Field(None, description="An SVG, PNG or JPEG file, beside this one or in a folder below it")
    sells: Annotated[Scalars, Field(min_length=1)] | None = Field(None, description="The only families to offer")
    price_list: PriceListSpec | None = None


class ShopFile(Spec):
    """A file that makes the library a shop's own. If several libraries have one, the last counts."""

    format: Format
    shop: ShopSpec
