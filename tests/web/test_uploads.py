"""Drive lists that are sent to the service."""

import base64
import io
import json
import re
import tempfile
import threading
import warnings
import zipfile
from contextlib import ExitStack

import httpx
import openpyxl
import pytest

from torquefit import limits
from torquefit.batch.orders import Orders

LONG_LIST = b"id,power,speed\n" + b"".join(b"M%d,%d,1450\n" % (n, 1 + n % 90) for n in range(limits.UPLOAD_DRIVES))


@pytest.fixture
def client(address, tmp_path, monkeypatch):
    """Every test also holds that nothing is left on the server."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
        yield client
    for thread in threading.enumerate():
        if thread.name == "torquefit-list":
            thread.join()
    assert list(tmp_path.iterdir()) == []


def outcome(client, content, **query):
    return json.loads(client.post("page/list", content=content, params=query).text.splitlines()[-1])


def test_a_column_is_corrected_even_where_two_have_one_header(client):
    content = b"id,Shaft,Shaft,power,speed\nA,38,28,7.5,1450\n"
    columns = outcome(client, content, preview=True)["reading"]["tables"][0]["columns"]
    mapped = [f"{columns[1]['key']}=shaft_driven", f"{columns[2]['key']}=shaft_driver"]
    done = outcome(client, content, map=mapped, name="../results.xlsx")
    order = openpyxl.load_workbook(io.BytesIO(base64.b64decode(done["workbook"]))).worksheets[1]["D3"].value
    assert done["grades"] == {"clear": 1} and order.index("bore 28 mm") < order.index("bore 38 mm")


def test_the_workbook_holds_no_internal_name(client):
    content = (
        b"Tag,Power,Speed,Machine,Motor shaft,Cylinders\nA,45,1480,centrifugal pump,60,\nB,90,1500,fan,,6\nC,4,,fan,,\n"
    )
    book = openpyxl.load_workbook(io.BytesIO(base64.b64decode(outcome(client, content)["workbook"])))
    texts = [str(cell) for sheet in book.worksheets for row in sheet.values for cell in row]
    assert "SG curved jaw coupling" in texts
    assert [text for text in texts if re.search(r"\b[a-z]{2,}_[a-z]{2,}", text)] == []


def test_a_list_without_a_known_header_can_be_told_one(client):
    content = b"Foo,Qux\n7.5,1450\n"
    refused = outcome(client, content, preview=True, lang="de")
    assert refused["kind"] == "no_header" and "--map" not in refused["problem"]
    reading = outcome(client, content, preview=True, map="Foo=power")["reading"]
    assert reading["tables"][0]["lacking"][0] == "No column is read as Speed. Choose one."


def test_a_list_with_a_row_for_each_value_can_be_told_its_columns(client):
    content = b"Tag,Parameter,Old,New\nA1,Power,11,15\nA1,Speed,1460,1470\nB2,Power,4,5\nB2,Speed,960,970\n"
    assert outcome(client, content, preview=True)["kind"] == "no_header"


def test_the_kind_of_a_problem_does_not_depend_on_its_wording(client):
    assert outcome(client, b"power,speed\n7.5,1450\n", preview=True, map="--map=torque")["kind"] == "bad_map"


def test_every_unit_that_is_offered_for_a_column_is_taken(client):
    content = b"power,speed,torque,ambient,inertia_driver,misalignment_angular,shaft_driver\n1,1450,5,20,1,1,20\n"
    columns = outcome(client, content, preview=True)["reading"]["tables"][0]["columns"]
    assert {"hp", "rad/s", "lbf·ft", "°F", "inch"} <= {unit for one in columns for unit in one["units"]}
    for turn in range(max(len(one["units"]) for one in columns)):
        mapped = [f"{one['key']}={one['target']} [{unit}]" for one in columns for unit in one["units"][turn:][:1]]
        assert "reading" in outcome(client, content, preview=True, map=mapped)


def test_a_guessed_code_page_is_told_to_the_user_and_not_to_the_log(client, recwarn):
    reading = outcome(client, "id,power,speed\nНасос,7.5,1450\n".encode("cp1251"), preview=True)["reading"]
    assert "Windows-1252" in reading["summary"][-1][1]
    assert [one for one in recwarn if issubclass(one.category, UnicodeWarning)] == []


def test_an_upload_leaves_the_warning_filters_of_the_process_alone(client):
    before = list(warnings.filters)
    assert "reading" in outcome(client, "id,power,speed\nНасос,7.5,1450\n".encode("cp1251"), preview=True)
    assert warnings.filters == before


def test_what_is_past_a_limit_or_damaged_is_refused_with_its_cause(client):
    assert client.post("page/list", content=b" " * (limits.UPLOAD_BYTES + 1)).status_code == 413
    assert client.post("page/answer", content=b" " * (limits.REQUEST_BYTES + 1)).status_code == 413
    assert "limit of 10000" in outcome(client, LONG_LIST + b"M,1,1450\n")["problem"]
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", b" " * (limits.UPLOAD_UNPACKED_BYTES + 1))
    assert "limit of 32 MiB" in outcome(client, packed.getvalue())["problem"]
    assert "not a readable" in outcome(client, packed.getvalue()[:100])["problem"]
    assert "problem" in outcome(client, b"")


def test_long_lists_tell_their_progress_leave_room_for_others_and_end_with_their_client(client, tmp_path, monkeypatch):
    finished, order = [], Orders.order
    monkeypatch.setattr(Orders, "order", lambda *given: finished.append(True) or order(*given))
    with ExitStack() as stack:
        streams = [
            stack.enter_context(client.stream("POST", "page/list", content=LONG_LIST)).iter_lines()
            for _ in range(limits.UPLOADS_AT_ONCE)
        ]
        told = (json.loads(line)["progress"] for line in streams[0])
        progress = next(one for one in told if one and one["done"])
        assert progress["done"] < progress["total"] == limits.UPLOAD_DRIVES and list(tmp_path.iterdir())
        assert outcome(client, b"power,speed\n1,1450\n")["kind"] == "busy"
        answer = client.post("page/answer", json={"duty": {"power": 10, "speed": 1450}}).json()
        assert answer["recommendation"]["grade"] == "clear"
    for thread in threading.enumerate():
        if thread.name == "torquefit-list":
            thread.join()
    assert finished == [] and outcome(client, b"power,speed\n1,1450\n")["grades"] == {"clear": 1}
