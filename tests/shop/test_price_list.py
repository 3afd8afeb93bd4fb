"""Reading a price list as a stock system exports it."""

import pytest

import torquefit
from lists import WORKBOOKS, Layout, Shown, save
from shops import COLUMNS, HEADER, Shop, example, findings, offer
from torquefit.shop.figures import UnreadableFigure, days_in, price_in, stock_in


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return Shop(tmp_path_factory.mktemp("shop"), {"families": {"SG": "curved_jaw", "Belt": None}})


def test_the_example_loads_as_it_was_exported():
    assert findings(example()) == []
    assert offer(example()) == ("0031110", 51.4, "EUR", 6)
    assert offer(example(), size="230") == ("0031230", None, None, 0)
    assert offer(example(), size="280") is None
    assert offer(example(), "tyreflex", size="TY160") == ("0032160", 1129, "EUR", 1)


@pytest.mark.parametrize(
    ("text", "price"),
    [
        *[
            (one, 1044)
            for one in ("1.044,00 €", "1,044.00", "€ 1 044,00", "1'044.00", "EUR 1044", "1.044,- €", "1044/St.")
        ],
        *[(one, None) for one in ("", "auf Anfrage", "POA", "-", "0,00 €")],
    ],
)
def test_a_price_in_any_style(text, price):
    assert price_in(text, None if "-" not in text else ",") == price


@pytest.mark.parametrize("text", ["1.044", "-5,00", "5,00-", "10-12", "12,50 je 100", "1e400", "48,90 / 100 St."])
def test_a_price_with_two_meanings_or_none_is_not_guessed(text):
    with pytest.raises(UnreadableFigure):
        price_in(text, None)


def test_stocks_and_lead_times():
    assert [stock_in(one, ",") for one in ("12", "12,000", "1.200", ">10", "-3", "", "5 St.")] == [
        12,
        12,
        1200,
        10,
        0,
        None,
        5,
    ]
    assert [days_in(one, ",") for one in ("3", "2-3 Tage", "2 weeks", "0", "ab Lager")] == [3, 3, 14, 0, None]
    with pytest.raises(UnreadableFigure):
        days_in("KW 12", ",")


def test_the_other_prices_say_what_a_point_means(shop):
    assert offer(shop.export("1;HRC;110;;1;1.044", "2;HRC;90;;1;31,50").library())[1] == 1044
    assert offer(shop.export("1;HRC;110;;1;1.044", "2;HRC;90;;1;31.50").library())[1] == 1.044
    alone = shop.export("1;HRC;110;;1;1.044").library()
    assert (offer(alone), findings(alone)) == (("1", None, None, 1), [(2, "price-figure")])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_titles_totals_and_other_goods_are_passed_over(shop, encoding):
    rows = [
        "007;hrc;110;;2;48,90 €",
        ";;;;;",
        HEADER,
        "9;Belt;1250;;3;4,10 €",
        "8;gear;10;;1;9,00",
        "Summe;;;;5;53,00 €",
    ]
    library = shop.export(*rows, header=f"Lager März\n\n{HEADER}", encoding=encoding).library()
    assert (offer(library), findings(library)) == (("007", 48.9, "EUR", 2), [])


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_a_workbook_keeps_the_zeros_that_it_shows(tmp_path, kind):
    def sheet(price, **layout):
        cells = [Shown(40110, "0000000", "0040110"), "HRC", 110.0, "", 12.0, Shown(price, '#,##0.00 "€"', "1.044,50 €")]
        return Layout([["Stock"], HEADER.split(";"), cells], **layout)

    path = save(tmp_path, kind, {"Old": sheet(1.0, is_hidden=True), "Cover": "Prices", "New": sheet(1044.5)})
    assert offer(Shop(tmp_path, file=path.name).library()) == ("0040110", 1044.5, "EUR", 12)


def test_the_most_specific_row_holds(shop):
    library = shop.export("1;SG;38/45;;0;44,50", "2;SG;38/45;98;3;49,00").library()
    assert [offer(library, "curved_jaw", size="38/45", spider=one)[0] for one in (92, 94, 98)] == ["1", "1", "2"]
    assert findings(library) == []


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("2;HRC;115;;1;9,00", "price-no-part"),
        ("2;HCR;90;;1;9,00", "price-no-part"),
        ("2;HRC;90;98;1;9,00", "price-no-part"),
        ("2;;;;1;9,00", "price-no-part"),
        ("2;HRC;90;;1;9,00 USD", "price-figure"),
        ("2;HRC;90;;1;9;00", "price-figure"),
        ("2;HRC;90;;1;ca. 9-10", "price-figure"),
    ],
)
def test_a_faulty_row_is_a_finding_and_gives_no_price(shop, row, code):
    library = shop.export("1;HRC;110;;1;48,90", row).library()
    assert findings(library) == [(3, code)]
    assert (offer(library, size="90") or (None, None))[1] is None and offer(library)[1] == 48.9


def test_two_rows_that_match_equally_are_a_finding_unless_a_third_settles_it(shop):
    library = shop.export("1;HRC;110;;1;48,90", "2;HRC;110;;1;44,00").library()
    assert (findings(library), offer(library)) == ([(3, "price-twice")], None)
    crossed = ["1;SG;38/45;;1;44,50", "2;SG;;98;1;9,00"]
    assert findings(shop.export(*crossed).library()) == [(3, "price-twice")]
    assert findings(shop.export(*crossed, "3;SG;38/45;98;1;50,00").library()) == []


@pytest.mark.slow
def test_a_finding_is_told_when_checking_and_when_selecting(shop, cli):
    shop.export("1;HRC;110;;1;48,90", "2;HRC;115;;1;9,00")
    checked = cli("check", "--library", shop.folder)
    assert "erp.csv:3" in checked.out + checked.err and "size '115' matches no part of hrc" in checked.out + checked.err
    for _ in ("loaded", "from the cache"):
        ran = cli("select", "--library", shop.folder, "power=7.5", "speed=1450")
        assert "erp.csv:3: size '115' matches no part" in ran.err and "48.90 EUR" in ran.out
    shop.export("1;HRC;110;;1;52,00")
    assert "52.00 EUR" in cli("select", "--library", shop.folder, "power=7.5", "speed=1450").out
    shop.export("1;HRC;110;;1;48,90", "2;HRC;115;;1;9,00")
    with pytest.warns(UserWarning, match="size '115' matches no part"):
        torquefit.Library.load(shop.folder)


@pytest.mark.parametrize(
    ("header", "rows", "cause"),
    [
        (HEADER.replace("Price", "Preis"), ["1;HRC;110;;1;9,00"], "has no column 'Price'"),
        (f"{HEADER};Price", ["1;HRC;110;;1;9,00;8,00"], "has two columns 'Price'"),
        (HEADER, [], "it has no rows"),
        (HEADER, ["1;XYZ;110;;1;9,00"], "'XYZ' is no family"),
    ],
)
def test_a_list_that_cannot_be_used_is_refused(shop, header, rows, cause):
    with pytest.raises(torquefit.LibraryError, match=cause):
        shop.export(*rows, header=header).library()


def test_a_list_past_the_limit_is_refused(shop, monkeypatch):
    monkeypatch.setattr("torquefit.limits.PRICE_ROWS", 1)
    with pytest.raises(torquefit.LibraryError, match="more rows than the limit of 1"):
        shop.export("1;HRC;110;;1;9,00", "2;HRC;90;;1;9,00").library()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"sells": ["hcr"]}, "there is no family 'hcr'"),
        ({"logo": "../logo.svg"}, "not a file in the shop's folder"),
        ({"logo": "erp.csv"}, "not a PNG, JPEG or plain SVG picture"),
        ({"price_list": {"columns": {**COLUMNS, "prize": "Price"}}}, "has a choice 'prize'"),
        ({"price_list": {"families": {"X": "hcr"}}}, "there is no family 'hcr'"),
        ({"price_list": {"currency": None}}, "names no currency"),
    ],
)
def test_a_slip_in_the_shops_file_is_named_with_its_line(tmp_path, keys, cause):
    with pytest.raises(torquefit.LibraryError, match=rf"shop\.yaml:\d+:.*{cause}"):
        Shop(tmp_path, **keys).export("1;HRC;110;;1;9,00").library()


def test_a_last_row_that_is_cut_short_gives_no_price(shop):
    library = shop.export("1;HRC;90;;1;31,50;a", "2;HRC;110;;1;4", header=f"{HEADER};Note").library()
    assert (findings(library), offer(library)) == ([(3, "price-figure")], ("2", None, None, None))


def test_a_spare_part_or_a_price_per_hundred_stands_out(shop):
    rows = ["1;SG;24/32;;1;2000", "2;SG;28/38;;1;30", "3;SG;38/45;;1;44", "4;SG;38/45;98;1;5", "5;SG;42/55;;1;63"]
    assert findings(shop.export(*rows, "6;SG;48/60;;1;9").library()) == [(at, "price-odd") for at in (2, 5, 7)]


def test_rows_are_skipped_by_a_word_and_a_price_is_for_one_piece_of_the_standard_design(tmp_path):
    keys = {"columns": {**COLUMNS, "per": "Per", "brake": "Brake"}, "skip": {"Text": ["spider only", "obsolete"]}}
    rows = [
        "1;steel_jaw;38;;1;9800;100;",
        "2;steel_jaw;38;98;1;9;1;;Spider only, red",
        "3;steel_jaw;38;;1;300;;drum200;",
    ]
    library = Shop(tmp_path, keys, sells=["steel_jaw"]).export(*rows, header=f"{HEADER};Per;Brake;Text").library()

    def price(brake):
        pick = {"size": "38", "spider": "98", "brake": brake}
        found = library.why_not({"power": 1, "speed": 1000}, "steel_jaw", pick).configuration.offer
        return found and found.price

    assert ([price(one) for one in ("none", "drum200", "drum160")], findings(library)) == ([98, 300, None], [])
