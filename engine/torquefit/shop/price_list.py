"""Reads a shop's price list, and matches each of its rows with the parts of a family."""

import hashlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from torquefit.duty.picks import in_order_of, read_pick
from torquefit.duty.values import quoted
from torquefit.errors import Diagnostic
from torquefit.formula.types import Choices
from torquefit.library.files.decoding import UnreadableFile
from torquefit.library.loaded import Model
from torquefit.library.model import Family
from torquefit.library.shop import Shop
from torquefit.library.vocabulary import fold, spell
from torquefit.results.configuration import Offer
from torquefit.shop import figures
from torquefit.shop.export import ExportRow, rows_of_export
from torquefit.shop.prices import FamilyPrices, PriceRow
from torquefit.solving.solver import FamilySolver
from torquefit.spreadsheets.records import cell_text
from torquefit.suggestions import listing, suggest
from torquefit.wording import ENGLISH, decimal_sign

_ROLES = ("article", "family", "price", "per", "currency", "stock", "lead_time")
_NO_PART, _ODD = "price-no-part", "price-odd"


@dataclass
class PriceList:
    """A price list as it was read: the rows of each family, and what is wrong with single rows.

    A faulty row never gives a wrong price. Its parts are "on request", or lack the figure that cannot be read.
    """

    digest: str
    families: dict[str, FamilyPrices] = field(default_factory=dict)
    findings: list[Diagnostic] = field(default_factory=list)

    def faults_since(self, earlier: "PriceList") -> list[Diagnostic]:
        """Returns the new findings, if some part has lost its price since the earlier list. They may be the cause."""
        known = {one.message for one in earlier.findings}
        has_lost = any(prices.is_lost_in(self.families.get(name)) for name, prices in earlier.families.items())
        return [one for one in self.findings if has_lost and one.message not in known and one.code != _ODD]


class _Reader:
    """Reads the price list of one shop."""

    def __init__(self, shop: Shop, model: Model, solver_of: Callable[[Family], FamilySolver]) -> None:
        assert shop.spec.price_list and shop.price_file
        self._spec, self._path, self._place = shop.spec.price_list, shop.price_file, shop.place / "price_list"
        self._model, self._solver_of = model, solver_of
        self._choices = [name for name in self._spec.columns if name not in _ROLES]
        self._series = {fold(family.name): family.name for family in model.all_families}
        self._series_given = {fold(text): name for text, name in self._spec.families.items()}
        self._values = {
            name: {fold(text): one for text, one in some.items()} for name, some in self._spec.values.items()
        }
        self._findings: list[Diagnostic] = []
        self._unknown_series: dict[str, list[int]] = {}
        self._sign: str | None = None

    def _check_spec(self) -> None:
        spec, known = self._spec, sorted({name for one in self._model.families.values() for name in one.choices})
        for key, names in (("columns", self._choices), ("values", spec.values)):
            for name in (name for name in names if name not in known):
                hint = suggest(name, [*_ROLES, *known])
                raise (self._place / key / name).error(
                    "unknown-name", f"no family on sale has a choice '{name}'", hint, key=True
                )
        if spec.columns.keys().isdisjoint(("price", "stock")) or not (self._choices or "family" in spec.columns):
            message = "a price list needs a column for the price or the stock, and one that names the part"
            raise (self._place / "columns").error("missing-key", message, "add price and size, for example", key=True)
        for text, family in spec.families.items():
            if family is not None and family not in self._series.values():
                hint = suggest(family, self._model.families)
                raise (self._place / "families" / text).error("unknown-name", f"there is no family '{family}'", hint)
        try:
            self._sign = decimal_sign(spec.locale) if spec.locale else None
        except ValueError:
            raise (self._place / "locale").error("bad-value", "this is no locale", "write de or en_US") from None

    def _find(self, number: int, code: str, message: str, hint: str) -> None:
        self._findings.append(Diagnostic(str(self._path), number, 1, code, message, hint, "warning"))

    def _pick(self, family: Family, texts: dict[str, str]) -> Choices | None:
        typed = {name: self._values.get(name, {}).get(fold(text), text) for name, text in texts.items()}
        pick = read_pick(family, typed, ENGLISH)
        offered, choices = self._solver_of(family).offered, pick.choices
        if pick.problems or pick.strange or not offered(choices):
            return None
        for name, choice in family.choices.items():
            if name not in choices and choice.standard and offered(narrower := choices | {name: choice.standard[0]}):
                choices = narrower
        return in_order_of(family, choices)

    def _part(self, row: ExportRow) -> tuple[Family, Choices] | None:
        """Returns the family and the pick that a row names. It is None for a row that is skipped or is a finding."""
        texts = {name: cell_text(row.cells.get(name, "")).strip() for name in ("family", "article", *self._choices)}
        series, article = texts.pop("family"), texts.pop("article")
        named = {name: text for name, text in texts.items() if text.strip("-–")}
        is_priced = any(map(str.isdigit, cell_text(row.cells.get("price", ""))))
        if not (series or named or (is_priced and any(map(str.isdigit, article)))):
            return None  # A title, a note or a total.
        name = self._series_given.get(fold(series), self._series.get(fold(series), ""))
        if series and name == "":
            self._unknown_series.setdefault(series, []).append(row.number)
        if series and name not in self._model.families:
            return None
        families = [self._model.families[name]] if name else list(self._model.families.values())
        found = [(one, pick) for one in families if (series or named) and (pick := self._pick(one, named)) is not None]
        if len(found) == 1:
            return found[0]
        what = ", ".join(f"{key} {quoted(text)}" for key, text in named.items()) or f"the article {quoted(article)}"
        if found:
            self._find(row.number, _NO_PART, f"{what} fits {listing(one.name for one, _ in found)}", "name its family")
        else:
            sizes = listing(map(spell, families[0].main_choice.vocabulary.values))
            hint = f"{name} has {sizes}; map other texts under 'values'" if name else "name its family and size"
            self._find(row.number, _NO_PART, f"{what} matches no part{f' of {name}' if name else ''}", hint)
        return None

    def _figure(self, row: ExportRow, name: str, read: Callable[[Any, str | None], Any]) -> Any:
        try:
            return read(row.cells.get(name, ""), self._sign)
        except figures.UnreadableFigure as error:
            message = f"{quoted(cell_text(row.cells[name]))} under '{self._spec.columns[name]}' {error}"
            self._find(row.number, "price-figure", message, "it is left out; mend it in the stock system")
            return None

    def _offer(self, row: ExportRow) -> Offer:
        article, stated = cell_text(row.cells.get("article", "")).strip() or None, self._spec.currency
        if row.fault:
            self._find(row.number, "price-figure", f"the row {row.fault}", "its figures are left out; quote its texts")
            return Offer(article, None, None, None, None)
        price, pieces = self._figure(row, "price", figures.price_in), self._figure(row, "per", figures.pieces_in)
        price = round(price / pieces, 6) if price and pieces else None
        texts = (cell_text(row.cells.get(name, "")) for name in ("price", "currency"))
        named = (figures.currency_in(text, stated) for text in (*texts, self._spec.columns.get("price", "")))
        if (currency := next(filter(None, named), stated)) is None and price is not None:
            message = f"the price in row {row.number} of the price list names no currency"
            raise self._place.error("missing-key", message, "add 'currency: EUR', or another ISO code", key=True)
        stock, days = self._figure(row, "stock", figures.stock_in), self._figure(row, "lead_time", figures.days_in)
        return Offer(article, price, currency if price else None, stock, days)

    def _in_one_currency(self, rows: list[PriceRow]) -> None:
        """Takes the price from the rows in another currency than the list's, since prices are compared and added."""
        times = Counter(row.offer.currency for row in rows if row.offer.currency)
        usual = self._spec.currency or max(times, key=times.__getitem__, default=None)
        for row in (row for row in rows if row.offer.currency not in (None, usual)):
            self._find(
                row.number, "price-figure", f"the price is in {row.offer.currency}, not {usual}", "it is left out"
            )
            row.offer = Offer(row.offer.article, None, None, row.offer.stock, row.offer.lead_time)

    def _find_clashes(self, family: Family, prices: FamilyPrices) -> None:
        for one, other in prices.clashes():
            both = in_order_of(family, one.pick | other.pick)
            if one in prices.fullest(both) and self._solver_of(family).offered(both):
                part = ", ".join(f"{name} {spell(value)}" for name, value in both.items())
                first, second = sorted((one.number, other.number))
                message = f"rows {first} and {second} match {family.name} {part} equally"
                self._find(second, "price-twice", message, "that part is on request; remove one, or name more choices")

    def _find_odd_prices(self, family: Family, prices: FamilyPrices) -> None:
        for row, is_low in prices.odd_rows(family.main_choice.name, family.main_choice.vocabulary.values):
            message = (
                f"the price {row.offer.price:g} is far {'below' if is_low else 'above'} the others of {family.name}"
            )
            hint = (
                "if it is a spare part, name it under 'skip'"
                if is_low
                else "if it is for several, add the column 'per'"
            )
            self._find(row.number, _ODD, message, hint)

    def read(self) -> PriceList:
        self._check_spec()
        try:
            rows = rows_of_export(self._path, self._spec)
            digest = hashlib.sha256(self._path.read_bytes()).hexdigest()
        except (UnreadableFile, OSError) as error:
            said, hint = (
                (str(error), error.hint)
                if isinstance(error, UnreadableFile)
                else (f"cannot be read: {error.strerror}", "")
            )
            raise self._place.error("file", f"{self._path.name} {said}", hint or "export it again", key=True) from None
        self._sign = self._sign or figures.decimal_sign_of(row.cells.get("price") for row in rows)
        found: dict[Family, list[PriceRow]] = {}
        for row in rows:
            if part := self._part(row):
                found.setdefault(part[0], []).append(PriceRow(row.number, part[1], self._offer(row)))
        for series, numbers in self._unknown_series.items():
            message = f"{quoted(series)} is no family, so {len(numbers)} row(s) match no part"
            self._find(
                numbers[0], _NO_PART, message, "name its family under 'families', or write null there to skip it"
            )
        if not found:
            cause = self._findings[0].message if self._findings else "it has no rows"
            raise self._place.error(
                "file",
                f"no row of {self._path.name} matches a part: {cause}",
                "check 'columns' and 'families'",
                key=True,
            )
        self._in_one_currency([row for some in found.values() for row in some])
        prices = {family.name: FamilyPrices(some) for family, some in found.items()}
        for family in found:
            self._find_clashes(family, prices[family.name])
            self._find_odd_prices(family, prices[family.name])
        return PriceList(digest, prices, sorted(self._findings))


def read_price_list(shop: Shop, model: Model, solver_of: Callable[[Family], FamilySolver]) -> PriceList:
    """Reads the shop's price list as it is now. Raises LibraryError if it cannot be used at all."""
    return _Reader(shop, model, solver_of).read()
