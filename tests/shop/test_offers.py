"""What prices and stocks do to the recommendation and to a list's order."""

import csv
import random

import openpyxl
import pytest

from lists import save
from shops import EXAMPLE, PUMP, Shop
from support import all_offered

GRADES = ["clear", "caution", "consult"]
FAMILIES = ["hrc", "tyreflex", "curved_jaw"]


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return Shop(tmp_path_factory.mktemp("shop"))


def recommended(shop, *rows, **duty):
    found = shop.export(*rows).library().select({**PUMP, **duty}).recommendation
    return found.configuration.designation, found.grade


def test_stock_comes_before_the_price_and_the_price_before_kind_and_proportion(shop):
    assert recommended(shop, "1;hrc;110;;0;40,00", "2;tyreflex;TY60;;1;90,00") == ("Tyreflex TY60 BB", "clear")
    assert recommended(shop, "1;hrc;110;;1;40,00", "2;tyreflex;TY60;;1;90,00") == ("HRC 110 BB", "clear")
    assert recommended(shop, "1;hrc;110;;1;40,00", "2;hrc;130;;1;39,00") == ("HRC 130 BB", "clear")


def test_a_part_without_a_price_is_neither_free_nor_rejected(shop):
    assert recommended(shop, "1;hrc;110;;1;on request", "2;hrc;130;;1;99,00")[0] == "HRC 130 BB"
    result = shop.export("1;hrc;70;;1;9,00").library().select(PUMP).recommendation
    assert (result.grade, result.configuration.offer) == ("clear", None)


@pytest.mark.parametrize("seed", range(12))
def test_the_recommendation_is_that_of_brute_force(shop, seed):
    """The best grade, and within it a part in stock, and of those the cheapest."""
    chance, rows = random.Random(seed), {}
    for family in FAMILIES:
        for pick in sorted({(one["size"], one.get("spider", "")) for one in all_offered(family)}):
            for key in [(family, pick[0], "")] * (chance.random() < 0.6) + [(family, *pick)] * (chance.random() < 0.3):
                rows[key] = chance.choice([0, 0, 4]), chance.choice([None, *chance.sample(range(10, 900), 5)])
    lines = [f"1;{';'.join(map(str, key))};{stock};{price or ''}" for key, (stock, price) in rows.items()]
    duty = {"power": chance.choice([1.5, 7.5, 22, 55]), "speed": chance.choice([730, 1450, 2900])}
    duty |= {"driven_machine": chance.choice(["centrifugal pump", "belt conveyor"])}
    duty |= chance.choice([{}, {"ambient_temperature": 65}, {"misalignment_radial": 0.5}, {"shaft_driven": 40}])
    result = shop.export(*lines).library().select(duty)

    def key(family, part):
        size, spider = part.choice["size"], part.choice.get("spider", "")
        stock, price = rows.get((family, size, spider)) or rows.get((family, size, "")) or (0, None)
        return GRADES.index(part.grade), not stock, price or 1e9

    keys = [key(one.family, part) for one in result.families for part in [*one.feasible, *one.consult]]
    assert key(result.recommendation.family, result.recommendation.configuration) == min(keys)


LIST = """Tag|Qty|kW|rpm|Motor shaft|Driven shaft|Driven machine
P1|4|15|1450|42|38|centrifugal pump
P2|3|15|1450|42|35|centrifugal pump
P3|2|250|1480|80|80|centrifugal pump"""


def test_an_order_has_articles_prices_and_totals_and_says_where_stock_is_short(cli, tmp_path):
    cli("batch", save(tmp_path, "xlsx", {"Drives": LIST}), "--library", EXAMPLE, "--best", "--out", tmp_path / "o.xlsx")
    header, *rows = openpyxl.load_workbook(tmp_path / "o.xlsx")["Parts to order"].values
    lines = {row[4]: row for row in rows if row[4]}
    assert header[6:] == ("Article", "Price each [EUR]", "Total [EUR]", "Stock")
    assert lines["P1"][6:] == ("0031110", 51.4, 205.6, 6) and lines["P2"][6:] == ("0031110", 51.4, 154.2, 6)
    assert all("7" in lines[tag][5] and "6" in lines[tag][5] for tag in ("P1", "P2"))  # The two draw on one stock.
    assert lines["P3"][7:9] == ("Price on request", None)
    assert 359.8 in [row[8] for row in rows] and rows[-1][0] == "Example Drives"


def test_an_article_stays_text_in_a_spreadsheet(shop, cli, tmp_path):
    shop.export("=1+1;hrc;110;;9;40,00")
    path = save(tmp_path, "xlsx", {"Drives": LIST})
    for name in ("o.xlsx", "o.csv"):
        cli("batch", path, "--library", shop.folder, "--best", "--out", tmp_path / name)
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "o.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if "1+1" in str(cell.value)} == {"s"}
    with (tmp_path / "o.csv").open(encoding="utf-8-sig") as file:
        assert {cell for row in csv.reader(file) for cell in row if "1+1" in cell} == {"'=1+1"}
