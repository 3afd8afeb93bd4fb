"""The page, in Chromium."""

import re
from pathlib import Path

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import wide_range
from browsing import keyed, recommends, settles

pytestmark = pytest.mark.slow
MOTOR = "?family=veko&lang=en&duty.power=10&duty.speed=1450&duty.shaft_driver=42"
GREEN = "rgb(27, 110, 60)"
CUT_OFF = Path(__file__).with_name("cut_off.js").read_text(encoding="utf-8")
PLANT = {
    "name": "plant.csv",
    "mimeType": "text/csv",
    "buffer": b"Station 2\nTag,Rating,Speed [rpm],Shaft,Area\nP-1,10,1450,38,<b>Basin</b>\nP-2,5,abc,28,Roof\n",
}


def test_two_shafts_are_joined_by_keyboard(page):
    page.goto("")
    page.get_by_role("button", name="Join two shafts").press("Enter")
    settles(page)
    expect(page.locator(".field:visible label")).to_contain_text(["Power", "Speed", "Motor speed", "Poles"])
    for text in ("", "", "", "", "45", "1480", "", "", "kreisel"):  # Three more jobs, and Start again.
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    expect(page.get_by_role("option").locator("visible=true")).to_have_text(["centrifugal pump"])
    page.keyboard.press("Enter")
    for question, reply in (("driving shaft", "60"), ("driven shaft", "48")):
        expect(page.locator("#question")).to_contain_text(question)
        settles(page)
        page.locator("#reply").fill(reply)
        page.keyboard.press("Enter")
    expect(page.locator("#order-text")).to_contain_text(re.compile("bore 60 mm H7.*bore 48 mm H7"))
    expect(page.locator("#reply")).to_be_focused()
    expect(page.locator("#grade")).to_have_css("color", GREEN)
    assert page.locator(".drawing").evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    keyed(page, "copy").press("Enter")
    expect(keyed(page, "copy")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == page.locator("#order-text").inner_text()
    page.get_by_role("button", name="Spiderflex RSC150 BB").press("Enter")
    recommends(page, "Spiderflex RSC150 BB")
    expect(page.get_by_text("keyway DIN 6885-1")).to_have_count(1)
    page.go_back()
    expect(page.locator("#alternatives")).to_be_visible()


def test_protection_takes_power_speed_and_a_click_and_a_keystroke_is_one_request(page):
    page.goto("?duty.power=10&duty.speed=1450")
    page.get_by_role("button", name="Protect against overload").click()
    recommends(page, "VEKO 150 RN, 7 springs")
    expect(page.locator("#question")).to_contain_text("weakest part")
    keyed(page, "skip").click()
    expect(page.locator("#question")).to_contain_text("How long can a jam last")
    sent = []
    page.on("request", lambda request: request.resource_type == "fetch" and sent.append(request.url))
    page.locator("#in-slip_time").fill("40")
    recommends(page, re.compile("VEKO 240"))
    assert len(sent) == 1
    expect(page.locator("#passed-over")).to_contain_text("It does not slip")


def test_a_flywheel_means_an_engine_and_is_never_green_unscreened(page):
    page.goto("?duty.power=100&duty.speed=1500&duty.driven_machine=generator&duty.shaft_driven=70")
    page.get_by_role("button", name="Engine flywheel").click()
    expect(page.locator("#in-driver")).to_have_value("combustion")
    page.get_by_role("button", name="Join two shafts").click()
    expect(page.locator("#in-driver")).to_have_value("")
    page.get_by_role("button", name="Engine flywheel").click()
    page.locator(".question").get_by_role("button", name="4", exact=True).click()
    page.locator(".question").get_by_role("button", name="11.5").click()
    recommends(page, re.compile("SK 630 .*SAE 11.5, 60 Shore"))
    expect(page.locator("#grade")).to_contain_text("with caution")
    expect(page.locator("#grade")).not_to_have_css("color", GREEN)
    expect(page.locator("#answer .finding")).to_contain_text("Torsional vibration")


def test_a_consult_and_a_none_show_nothing_green(page):
    is_green = f"[...document.querySelectorAll('main *')].some(one => getComputedStyle(one).color == '{GREEN}')"
    page.goto("?duty.power=15&duty.speed=1460&duty.driven_machine=passenger_lift&duty.brake_torque=0")
    expect(page.locator("#grade")).to_contain_text("Ask the maker")
    expect(page.locator("#answer .finding")).to_contain_text("safety code")
    assert not page.evaluate(is_green)
    with page.expect_download() as download:
        keyed(page, "html").click()
    assert page.locator("#designation").inner_text() in download.value.path().read_text(encoding="utf-8")
    with page.expect_download() as download:
        keyed(page, "pdf").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    page.goto("?duty.power=200&duty.speed=1480&duty.slip_time=20&duty.slip_torque=1600")
    expect(page.locator("#grade")).to_contain_text("No recommendation")
    expect(page.locator("#answer")).to_contain_text("2400 Nm exceeds")
    assert not page.evaluate(is_green)


def test_a_released_link_keeps_its_meaning_in_us_units(page):
    compared = "".join(f"&compare=size%3D240%26variant%3D{variant}%26springs%3D5" for variant in ("RN", "RN-C"))
    page.goto(f"{MOTOR}&units=us&pick.size=240{compared}")
    recommends(page, "VEKO 240 RN, 5 springs")
    expect(page.locator("#comparison thead th")).to_contain_text(["240 RN, 5", "240 RN-C, 5"])
    expect(page.get_by_label("Power hp")).to_have_value("13.41")
    expect(page.get_by_label("Driving shaft in")).to_have_value("1.654")
    expect(page.locator("#about-shaft_driver")).to_have_text("Entered as 42 mm.")
    keyed(page, "clear").click()
    page.locator("#in-shaft_driver").fill("1 7/8")
    recommends(page, "VEKO 240 RN, 5 springs")  # 47.6 mm; size 150 takes 42 mm.
    expect(page.locator("#order-text")).to_contain_text("1 7/8 in")
    page.locator("#units").select_option("metric")
    expect(page.get_by_label("Driving shaft mm")).to_have_value("47.625")
    expect(page.get_by_label("Power kW")).to_have_value("10")
    page.locator("#lang").select_option("de")
    page.reload()
    recommends(page, "VEKO 240 RN, 5 Federn")
    expect(page.locator("#in-shaft_driver")).to_have_value("47,625")


def test_why_not_with_a_repair_and_with_picks_to_give_up(page):
    page.goto(f"{MOTOR}&why=size%3D75")
    expect(page.get_by_role("dialog")).to_contain_text("power at most 6.07 kW and driving shaft at most 38 mm")
    page.get_by_role("dialog").get_by_role("button", name="Apply").first.click()
    recommends(page, "VEKO 75 RN, 9 springs")
    expect(page.locator("#in-power")).to_have_value("6.07")
    expect(page.locator("#answer")).to_be_focused()
    page.goto(f"{MOTOR.replace('family=veko&', '')}&pick.size=150")  # As released, it means the first family.
    keyed(page, "springs=5").click()
    keyed(page, "give-up").click()
    expect(page.get_by_role("dialog")).to_be_hidden()
    recommends(page, re.compile("VEKO (150 RN, 7|240 RN, 5) springs"))
    assert page.url.count("pick.") == 1


def test_no_old_answer_stands_beside_a_changed_duty(page):
    held = []

    def hold_the_first(route):
        if route.request.post_data_json["duty"]["power"] == "2":
            held.append((route, route.fetch()))
        else:
            route.continue_()

    page.goto(MOTOR.removesuffix("&duty.shaft_driver=42"))
    recommends(page, "VEKO 150 RN, 7 springs")
    page.route("**/answer", hold_the_first)
    page.locator("#in-power").fill("2")
    while not held:
        page.wait_for_timeout(20)
    expect(page.locator("#answer")).to_have_css("filter", "grayscale(1)")
    keyed(page, "copy").click()
    expect(keyed(page, "copy")).to_have_text("Copy")
    page.locator("#in-power").fill("15")
    recommends(page, "VEKO 240 RN, 7 springs")  # 185 Nm needed; 123.5 Nm wanted, at 17 Nm a spring
    held[0][0].fulfill(response=held[0][1])
    page.locator("#in-speed").fill("<img src=x>")
    expect(page.locator("#about-speed")).to_contain_text("<img src=x>")
    expect(page.locator("#designation")).to_have_count(0)
    page.locator("#in-speed").fill("1450")
    recommends(page, "VEKO 240 RN, 7 springs")
    page.route("**/answer", lambda route: route.abort())
    page.locator("#in-power").fill("16")
    expect(page.locator("#answer")).to_contain_text("did not answer")


def test_a_dropped_list_is_corrected_and_comes_back_as_a_workbook(page):
    page.goto("")
    settles(page)
    dropped = page.evaluate_handle(
        "text => { const data = new DataTransfer(); data.items.add(new File([text], 'plant.csv')); return data; }",
        PLANT["buffer"].decode(),
    )
    page.dispatch_event("main", "drop", {"dataTransfer": dropped})
    expect(page.locator("#reading")).to_contain_text("<b>Basin</b>")
    expect(page.locator(".doubtful")).to_contain_text(["may mean Driving shaft or Driven shaft"])
    page.get_by_label("Shaft: Read as").select_option("shaft_driven")
    expect(page.locator("#reading")).to_contain_text("Driven shaft: 38 mm")
    page.get_by_label("Rating: Unit").select_option("hp")
    expect(page.locator("#reading")).to_contain_text("Power: 7.457 kW")
    page.get_by_role("button", name="Select for all drives").click()
    expect(page.locator(".tally li")).to_contain_text([re.compile("1.*Recommended$"), re.compile("1.*unreadable")])
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the workbook").click()
    with download.value.path().open("rb") as stream:
        results, orders, _ = openpyxl.load_workbook(stream).worksheets
    assert [row[0] for row in results.values] == ["id", "P-1", "P-2"]
    assert any("driven hub, bore 38 mm" in (cell.value or "") for cell in orders["D"])


def test_other_libraries_need_no_front_end_work(page):
    page.goto("")
    expect(page.locator("#needs")).to_have_text("Still needed: Power · Speed")
    page.get_by_role("button", name="Dosing pump").click()
    page.locator("#in-flow").fill("5")
    recommends(page, "Dosing pump small rubber 3")
    page.goto("../pumps/")
    page.locator("#in-flow").fill("5")
    expect(page.locator("#question")).to_have_text("Pressure")
    keyed(page, "seal=ptfe").click()
    recommends(page, "Dosing pump small ptfe 3")
    expect(page.locator("#jobs")).to_be_hidden()
    page.goto("../range/?family=orderflex&duty.power=0.01&duty.speed=1000")
    expect(page.locator("#ranking")).to_contain_text(f"{wide_range.count()} feasible")
    keyed(page, "more").click()
    expect(page.locator(".ranking li")).to_have_count(32)


def views(page, common):
    """Brings up each view in turn."""
    drive = "duty.power=132&duty.speed=1480&duty.driven_machine=heavy_conveyor&duty.cylinders=6&duty.shaft_driver=3+in"
    page.goto(f"?{common}&duty.job=protect")
    page.locator("#all-inputs").click()
    page.locator("#in-driven_machine").click()
    yield "start"
    page.goto(f"?{common}&{drive}&duty.project={'Kläranlage Süd, ' * 5}")
    yield "overview"
    page.goto(f"?{common}&{drive}&family=sk&compare=shore%3D50&compare=shore%3D60&compare=shore%3D70")
    keyed(page, "checks").click()
    yield "family"
    page.goto(f"?{common}&family=veko&duty.power=10&duty.speed=1450&why=size%3D150%26springs%3D5")
    expect(page.get_by_role("dialog")).to_be_visible()
    yield "why not"
    page.goto(f"?{common}&duty.power=10kVA&duty.speed=1450&duty.shaft_driver=21+teeth&duty.motor_frame=215JM&view=list")
    settles(page)
    page.set_input_files("#file", PLANT)
    keyed(page, "go").click()
    expect(page.locator(".tally")).to_be_visible()
    yield "list"
    page.locator("#mode-drive").click()
    yield "bad input"


@pytest.mark.parametrize(
    ("width", "lang", "units"), [(1280, "en", "metric"), (1280, "de", "us"), (360, "en", "us"), (360, "de", "metric")]
)
def test_nothing_is_cut_off_and_axe_finds_no_violation(page, width, lang, units):
    page.set_viewport_size({"width": width, "height": 800})
    faults = {}
    for view in views(page, f"lang={lang}&units={units}"):
        settles(page)
        faults[view] = page.evaluate(CUT_OFF) + re.findall(r"\b[a-z]{2,}_[a-z_]+|--map", page.inner_text("body"))
        if units == "metric":  # Each width and each language once, since axe is slow.
            found = Axe().run(page).response["violations"]
            faults[view] += [(one["id"], one["nodes"][0]["html"]) for one in found]
    assert {view: found for view, found in faults.items() if found} == {}


def test_the_search_for_cut_off_text_finds_it(page):
    page.goto("?duty.power=1234567890")
    settles(page)
    page.evaluate("document.querySelector('.field').style.width = '30px'")
    assert {"1234567890", "Power"} <= set(page.evaluate(CUT_OFF))


def test_a_shop_shows_its_name_logo_and_offer_and_gives_the_cad_file(page):
    page.goto("../shop/?duty.power=15&duty.speed=1450&duty.driven_machine=centrifugal_pump&duty.shaft_driver=42")
    recommends(page, "HRC 110 BB")
    expect(page.locator("header")).to_contain_text("Example Drives")
    expect(page.locator("main")).to_contain_text("51.40 EUR")
    assert page.locator("header img").evaluate("picture => picture.naturalWidth") > 0
    with page.expect_download() as download:
        page.get_by_role("button", name="CAD (STEP)").click()
    assert download.value.suggested_filename.endswith(".step")
    assert "PRODUCT('HRC 110 BB, envelope for installation'" in download.value.path().read_text()
