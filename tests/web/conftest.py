import os
import shutil
import socket
import threading
import time

import pytest
import uvicorn
from fastapi import FastAPI

import torquefit
import wide_range
from shops import example
from support import PUMPS


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    """A real server on loopback, mounted in another application, with one family that the page has never seen.

    Beside it stand a library without jobs, a range of a billion parts, and a distributor's shop.
    """
    shop, wide = FastAPI(), wide_range.write_range(tmp_path_factory.mktemp("range"))
    shop.mount("/couplings", torquefit.create_app(torquefit.Library.load(PUMPS)))
    shop.mount("/pumps", torquefit.create_app(torquefit.Library.load(PUMPS, builtin=False)))
    shop.mount("/range", torquefit.create_app(torquefit.Library.load(wide)))
    shop.mount("/shop", torquefit.create_app(example()))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        # On a busy machine, the usual five seconds can run out just as a client uses its connection again.
        server = uvicorn.Server(uvicorn.Config(shop, log_level="error", timeout_keep_alive=600))
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        while thread.is_alive() and not server.started:
            time.sleep(0.02)
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/couplings/"
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        give_up = pytest.fail if os.environ.get("TORQUEFIT_REQUIRE_BROWSER") else pytest.skip
        give_up("the browser tests need 'chromium' on the path")
    from playwright.sync_api import sync_playwright  # The tests without a browser also run without Playwright.

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, address):
    """Every test also holds that nothing is loaded from elsewhere, and that no script or policy fails."""
    faults, own = [], (address.removesuffix("couplings/"), "data:")
    with browser.new_context(
        base_url=address, locale="en-GB", permissions=["clipboard-read", "clipboard-write"]
    ) as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda sent: sent.url.removeprefix("blob:").startswith(own) or faults.append(sent.url))
        yield page
    assert faults == []
