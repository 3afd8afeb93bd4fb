"""What a shop's customer sees: its range, its name and its logo, and nothing of how it is made."""

import base64
import io
import re

import pytest
from fastapi.testclient import TestClient
from pypdf import PdfReader

import torquefit
from shops import EXAMPLE, PUMP, Shop, example

SOLD = {"hrc", "tyreflex", "curved_jaw"}
UNSOLD = re.compile(r"spiderflex|renoldflex|gearflex|rotex|revolex|bowex|veko|toolflex|l_jaw|L jaw", re.IGNORECASE)
INTERNAL = re.compile(r"(?<!Data )librar|Bibliothek|built.in|known\(|given\(|\.yaml|\.csv", re.IGNORECASE)
DUTIES = [PUMP, {**PUMP, "power": 9000}, {**PUMP, "atex": "zone 1"}, {**PUMP, "slip_torque": 200}]
HOSTILE = '<script>alert(1)</script> "A" & [b](c) {{ 7*7 }}'


def text_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def test_the_example_is_short():
    assert len((EXAMPLE / "shop.yaml").read_text(encoding="utf-8").splitlines()) < 30


def test_only_what_is_sold_exists(cli):
    client = TestClient(torquefit.create_app(example()))
    assert set(example().families) == {one.family for one in example().select(PUMP).families} == SOLD
    texts = [client.get(path).text for path in ("/api/v1/families", "/page/form")]
    texts += [
        client.post(path, json={"duty": one}).text for one in DUTIES for path in ("/api/v1/select", "/page/answer")
    ]
    texts += [
        cli(*one, "--library", EXAMPLE).out for one in (["families"], ["select", "power=9", "speed=950", "--all"])
    ]
    assert all(texts) and [found for text in texts for found in UNSOLD.findall(text)] == []
    refused = client.post("/api/v1/select", json={"duty": PUMP, "family": "gear"})
    assert refused.status_code == 422 and not UNSOLD.search(refused.text)


def test_a_part_that_is_not_sold_is_recognised_and_replaced_by_one_that_is():
    found = example().replace("ROTEX 28 98 ShA", PUMP).to_dict()
    assert found["identified"] and {one["family"] for one in found["replacements"]} <= SOLD and found["replacements"]


@pytest.mark.parametrize("lang", ["en", "de"])
def test_no_sheet_speaks_of_libraries_and_each_has_the_name(lang):
    answers = [example().select(duty, lang=lang) for duty in DUTIES]
    answers += [
        example().why_not(PUMP, "hrc", {"size": "70"}, lang=lang),
        example().replace("HRC 110", PUMP, lang=lang),
    ]
    for answer in answers:
        for kind in ("md", "html"):
            text = re.sub(r"base64,[^\"')]+", "", torquefit.report(answer, kind))
            assert "Example Drives" in text and INTERNAL.findall(text) == UNSOLD.findall(text) == []


def test_a_quoted_sheet_has_its_offer_and_logo_on_page_one_and_the_name_on_each():
    answer = example().select({**PUMP, "power": 15, "shaft_driver": 42})
    pages = text_of(torquefit.report(answer, "pdf"))
    assert "51.40 EUR" in pages[0] and "0031110" in pages[0] and all("Example Drives" in page for page in pages)
    logo = base64.b64encode((EXAMPLE / "logo.svg").read_bytes()).decode()
    assert f'src="data:image/svg+xml;base64,{logo}"' in torquefit.report(answer, "html")


def test_the_shops_texts_stay_text_and_its_logo_a_picture(tmp_path):
    (tmp_path / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>')
    library = Shop(tmp_path, name=HOSTILE, logo="logo.svg").export("<img src=x>;hrc;110;;1;9,00").library()
    answer = library.select(PUMP)
    texts = [torquefit.report(answer, kind) for kind in ("html", "md")]
    for text in [*texts, TestClient(torquefit.create_app(library)).get("/").text]:
        assert "alert(1)" in text.replace("\\", "") and not re.search(r"(?<!\\)<(script>alert|img src=x)", text)
    assert HOSTILE in text_of(torquefit.report(answer, "pdf"))[0]


def test_a_logo_opens_no_other_file(tmp_path):
    (tmp_path / "other.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><text y="9">Secret</text></svg>')
    inner = f'<image href="{(tmp_path / "other.svg").as_uri()}" width="90" height="20"/><text y="19">Logo</text>'
    (tmp_path / "logo.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">{inner}</svg>')
    answer = Shop(tmp_path, logo="logo.svg").export("1;hrc;110;;1;9,00").library().select(PUMP)
    with pytest.warns(UserWarning, match="the logo is left out"):
        page = text_of(torquefit.report(answer, "pdf"))[0]
    assert "HRC 110" in page and "Secret" not in page


def test_a_us_sheet_works_in_us_units_on_letter_paper():
    answer = torquefit.select({"power": "160 hp", "speed": 1450}, "gear", units="us")
    text = torquefit.report(answer, "md")
    assert "63030 × 160 hp / 1450 rpm" in text  # 9550 Nm·rpm/kW are 63,030 lb·in·rpm/hp.
    box = PdfReader(io.BytesIO(torquefit.report(answer, "pdf"))).pages[0].mediabox
    assert (box.width, box.height) == (8.5 * 72, 11 * 72)


def test_a_german_sheet_describes_its_sources_in_german():
    text = torquefit.report(torquefit.select(PUMP, lang="de"), "md", all=True)
    assert re.findall(r"\b(?:the|of|and|with|reprint|catalog|table)\b", text[text.rindex("Quellen") :]) == []


def test_a_long_title_leaves_the_verdict_on_page_one():
    answer = example().select({**PUMP, "project": "Cooling water pump of the northern plant, " * 11})
    assert all(
        words in text_of(torquefit.report(answer, "pdf"))[0] for words in ("Recommended", "Ordering text", "EUR")
    )
