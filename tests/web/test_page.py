"""The page, in Chromium."""

import os
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

MOTOR = "?family=veko&lang=en&duty.power=10&duty.speed=1450&duty.shaft_driver=42"
expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        give_up = pytest.fail if os.environ.get("TORQUEFIT_REQUIRE_BROWSER") else pytest.skip
        give_up("the browser tests need 'chromium' on the path")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, address):
    """Every test also holds that nothing is loaded from elsewhere, and that no script or policy fails."""
    faults = []
    with browser.new_context(base_url=address, locale="en-GB") as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on(
            "request",
            lambda request: request.url.removeprefix("blob:").startswith(address[:16]) or faults.append(request.url),
        )
        yield page
    assert faults == []


def recommends(page, name):
    expect(page.locator("#designation")).to_have_text(name)
    expect(page.locator("#output")).to_have_attribute("aria-busy", "false")


def test_a_veko_selection_by_keyboard(page):
    page.goto("")
    expect(page.locator(".field:visible label")).to_have_text(["PowerkW", "Speedrpm"])
    page.locator("#in-power").focus()
    page.keyboard.type("13.4 hp")
    page.keyboard.press("Tab")
    page.keyboard.type("1450")
    recommends(page, "VEKO 150 RN, 7 springs")
    expect(page.locator("#in-speed")).to_be_focused()
    expect(page.locator(".bars")).to_contain_text("82 %")
    page.locator("#in-shaft_driver").fill("Ø48")
    recommends(page, "VEKO 240 RN, 5 springs")
    page.locator('[data-key="variant=RN-EL"]').press("Enter")
    recommends(page, "VEKO 240 RN-EL, 5 springs")
    expect(page.locator('[data-key="variant=RN-EL"]')).to_be_focused()


def test_an_sk_selection_asks_for_what_becomes_relevant(page):
    page.goto("?family=sk&duty.power=150&duty.speed=1500&duty.hours_per_day=12&duty.ambient=45&duty.sae=14")
    recommends(page, "SK 1600 type 17-B, SAE 14, 60 Shore A")
    expect(page.locator("#in-cylinders")).to_be_hidden()
    page.get_by_role("button", name="Further inputs").click()
    page.locator("#in-driver").select_option("combustion")
    page.get_by_role("button", name="Further inputs").click()
    expect(page.locator("#about-cylinders")).to_contain_text("An engine needs its number of cylinders")
    page.locator("#in-cylinders").fill("6")
    expect(page.locator(".open")).to_contain_text("Resonance")
    page.locator('[data-key="shore=70"]').click()
    recommends(page, "SK 1600 type 17-B, SAE 14, 70 Shore A")


def test_why_not_and_a_repair_in_one_click(page):
    page.goto(MOTOR)
    expect(page.locator('[data-key="size=75"]')).to_have_class("chip unavailable")
    page.locator('[data-key="size=75"]').click()
    expect(page.get_by_role("dialog")).to_contain_text("power at most 6.07 kW and driving shaft at most 38 mm")
    page.get_by_role("button", name="Apply").first.click()
    recommends(page, "VEKO 75 RN, 9 springs")
    expect(page.locator("#in-power")).to_have_value("6.07")
    expect(page.get_by_role("dialog")).to_be_hidden()
    expect(page.locator("#answer")).to_be_focused()


def test_a_bad_value_shows_beside_its_field_and_takes_the_result_away(page):
    page.goto(MOTOR)
    recommends(page, "VEKO 150 RN, 7 springs")
    page.locator("#in-speed").fill("50 Hz")
    expect(page.locator("#about-speed")).to_contain_text("mains frequency")
    expect(page.locator("#designation")).to_have_count(0)
    page.locator("#in-speed").fill("<img src=x>")
    expect(page.locator("#about-speed")).to_contain_text("<img src=x>")


def test_a_shared_link_restores_everything(page):
    page.goto(MOTOR)
    page.locator('[data-key="size=240"]').click()
    recommends(page, "VEKO 240 RN, 5 springs")
    for index in (0, 1):
        page.locator(".ranking input").nth(index).check()
    page.locator("#lang").select_option("de")
    recommends(page, "VEKO 240 RN, 5 Federn")
    other = page.context.new_page()
    other.goto(page.url)
    recommends(other, "VEKO 240 RN, 5 Federn")
    expect(other.locator("#comparison thead th")).to_contain_text(["240 RN, 5", "240 RN-C, 5"])
    expect(other.locator("#in-shaft_driver")).to_have_value("42")


def test_a_late_reply_never_overwrites_a_newer_one(page):
    held = []

    def hold_the_first(route):
        if route.request.post_data_json["duty"]["power"] == "2":
            held.append((route, route.fetch()))
        else:
            route.continue_()

    page.goto(MOTOR.removesuffix("&duty.shaft_driver=42"))
    recommends(page, "VEKO 150 RN, 7 springs")
    page.route("**/select", hold_the_first)
    page.locator("#in-power").fill("2")
    while not held:
        page.wait_for_timeout(20)
    page.locator("#in-power").fill("15")
    recommends(page, "VEKO 240 RN, 7 springs")  # 185 Nm needed; 123.5 Nm wanted, at 17 Nm a spring
    held[0][0].fulfill(response=held[0][1])
    page.wait_for_timeout(300)
    recommends(page, "VEKO 240 RN, 7 springs")


def test_an_example_and_its_report_on_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("")
    page.get_by_role("button", name="Conveyor that may stall").click()
    recommends(page, "VEKO 360 RN-EL, 3 springs")
    expect(page.locator("main")).to_contain_text(re.compile("procedure gives VEKO 150 RN-EL.*31.98 s"))
    with page.expect_download() as download:
        page.locator("#download").click()
    assert "VEKO 360 RN-EL, 3 springs" in download.value.path().read_text(encoding="utf-8")
    page.locator("#all-inputs").click()
    page.locator("#lang").select_option("de")
    recommends(page, "VEKO 360 RN-EL, 3 Federn")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_new_family_needs_no_front_end_work(page):
    page.goto("")
    page.get_by_role("button", name="Dosing pump").click()
    page.locator("#in-flow").fill("5")
    recommends(page, "Dosing pump small rubber 3")
