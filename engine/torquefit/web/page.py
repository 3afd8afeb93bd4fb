"""Serves the page and the routes that only it calls. These routes are not public, and change with the page."""

import re
from html import escape
from pathlib import Path
from typing import Any

from fastapi import FastAPI
from fastapi.responses import FileResponse, Response
from fastapi.staticfiles import StaticFiles
from pydantic import Field
from starlette.types import Scope

from torquefit import limits
from torquefit.library.shop import Shop
from torquefit.web.family_view import FIRST_RESULTS, family_view
from torquefit.web.form import describe_form
from torquefit.web.guards import Json
from torquefit.web.overview import overview
from torquefit.web.replacement_view import replacement_view
from torquefit.web.requests import Language, Question, Typed, Units
from torquefit.web.served import Served
from torquefit.wording import phrases_of, wording_for

_STATIC = Path(__file__).with_name("static")
_MOST_COMPARED = 3
# A drawing is shown as an image, in which a browser runs nothing.
_POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
_REVALIDATE = {"Cache-Control": "no-cache"}
_KEEP = {"Cache-Control": "max-age=86400"}  # A browser asks for the icon again whenever the address changes.
# The system's table cannot be trusted: some Windows machines call scripts plain text, which a browser will not run.
_MEDIA_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".svg": "image/svg+xml",
}


class PageQuestion(Question):
    """The body of the page's request: a duty, and what the user has opened, skipped or chosen to compare."""

    installed: str = Field("", max_length=limits.VALUE_LENGTH)
    in_us: list[str] = Field([])
    skipped: list[str] = Field([])
    why: dict[str, Typed] | None = None
    compare: list[dict[str, Typed]] = Field([], max_length=_MOST_COMPARED)
    limit: int = Field(FIRST_RESULTS, ge=1, le=limits.RANKS_TOLD)


class _Scripts(StaticFiles):
    """Serves the page's static files, with our own media types and caching rules."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        """Makes browsers revalidate each file, so that none mixes cached scripts with new ones after an update."""
        response = await super().get_response(path, scope)
        response.headers.update(_KEEP if path.endswith(".svg") else _REVALIDATE)
        if isinstance(response, FileResponse):
            response.headers["Content-Type"] = _MEDIA_TYPES.get(Path(path).suffix.lower(), "application/octet-stream")
        return response


def _index(shop: Shop | None) -> str:
    """Returns the page's HTML. A shop's has its name and logo in place of ours."""
    page = (_STATIC / "index.html").read_text(encoding="utf-8")
    if shop is None:
        return page
    logo = f'<img class="logo" src="{shop.logo.address}" alt=""> ' if shop.logo else ""
    own = {"title": escape(shop.name), "h1": f"{logo}<span>{escape(shop.name)}</span>"}
    return re.sub(r"<(title|h1)>.*</\1>", lambda found: f"<{found[1]}>{own[found[1]]}</{found[1]}>", page)


def add_page(app: FastAPI, served: Served) -> None:
    index = _index(served.latest.selector.model.shop)

    @app.get("/", include_in_schema=False)
    def page() -> Response:
        headers = {"Content-Security-Policy": _POLICY, **_REVALIDATE}
        return Response(index, headers=headers, media_type=_MEDIA_TYPES[".html"])

    @app.get("/wording/{lang}", include_in_schema=False)
    def phrases(lang: Language) -> Response:
        return Json(phrases_of(lang))

    @app.get("/page/form", include_in_schema=False)
    def form(lang: Language = "en", units: Units = "metric", family: str | None = None) -> Response:
        return Json(describe_form(served.latest, family, wording_for(lang, units, typed=False)))

    @app.post("/page/answer", include_in_schema=False)
    def answer(asked: PageQuestion) -> Response:
        library = served.library()
        common: dict[str, Any] = {"locale": asked.locale, "in_us": asked.in_us, "skipped": asked.skipped}
        if asked.family is None:
            view = overview(library, asked.duty, asked.lang, asked.units, **common)
            if asked.installed.strip():
                wording = wording_for(asked.lang, asked.units, typed=False)
                view["replacement"] = replacement_view(library, asked.installed, view["duty"], wording, asked.locale)
            return Json(view)
        picks: dict[str, Any] = {"pick": asked.pick, "why": asked.why, "compare": asked.compare, "limit": asked.limit}
        return Json(family_view(library, asked.family, asked.duty, asked.lang, asked.units, **common, **picks))

    app.mount("/static", _Scripts(directory=_STATIC))
