"""The service takes a new price list while it runs."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

import torquefit
from shops import HEADER, PUMP, Shop


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return Shop(tmp_path_factory.mktemp("shop"))


@pytest.fixture
def client(shop):
    return TestClient(torquefit.create_app(shop.export("1;hrc;110;;1;48,90").library()))


def price(client):
    answer = client.post("/api/v1/recommend", json={"duty": PUMP})
    return answer.json()["recommendation"]["configuration"]["offer"]["price"]


def test_a_new_export_is_used_and_changes_the_fingerprint(shop, client):
    before = price(client), client.get("/health").json()["library"]
    shop.export("1;hrc;110;;1;52,00", "2;hrc;115;;1;9,00")
    assert client.get("/health").json()["library"] != before[1] and (before[0], price(client)) == (48.9, 52)


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("", []),
        (HEADER, []),
        ("<html>Error 500</html>", []),
        (HEADER, ["1;hrc;110;;1;5;2"]),
        (HEADER, ["1;HR;110;;1;52,00", "2;tyreflex;TY60;;0;90,00"]),
        (HEADER, ["1;hrc;110;;1;52,00", "2;hrc;110;;1;53,00"]),
    ],
)
def test_a_faulty_export_leaves_the_old_one_until_it_is_mended(shop, client, caplog, header, rows):
    shop.export(*rows, header=header)
    assert price(client) == price(client) == 48.9 and caplog.text.count("the old one is kept") == 1
    assert client.get("/health").json()["price_list"] == "refused"
    shop.path.unlink()
    assert price(client) == 48.9
    shop.export("1;hrc;110;;1;54,00")
    assert price(client) == 54 and "price_list" not in client.get("/health").json()


def test_a_finding_that_costs_no_part_its_price_holds_no_export_back(shop, client):
    shop.export("1;hrc;110;;1 or 2;52,00", "2;hrc;130;;0;70-80")
    assert price(client) == 52
    shop.export("2;hrc;130;;1;75,00")  # A part may leave the range.
    assert price(client) == 75


def test_an_export_that_is_still_being_written_is_left_alone(shop, client, monkeypatch):
    os.utime(shop.export("1;hrc;110;;1;5").path, (1000, 1000))
    monkeypatch.setattr("torquefit.web.served.time", clock := type("Clock", (), {"time": lambda: 1000.5}))
    assert price(client) == 48.9
    clock.time = lambda: 1002
    assert price(client) == 5


def test_no_request_is_dropped_while_exports_come_in(shop, client):
    def ask(number):
        if number % 10 == 5:
            (new := shop.folder / f"{number}.new").write_text(f"{HEADER}\n1;hrc;110;;1;{number},00")
            os.utime(new, (number, number))
            new.replace(shop.path)
        return price(client)

    with ThreadPoolExecutor(4) as pool:
        prices = set(pool.map(ask, range(40)))
    assert len(prices) > 1 and prices <= {48.9, 5, 15, 25, 35}
