"""Builds the HTTP service and its public routes. It keeps no state, so any number of processes can answer."""

import logging
import os
from collections.abc import Iterable
from typing import Any

from fastapi import FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from torquefit.api import Library, builtin_library
from torquefit.errors import InputError, LibraryError, SearchLimitError
from torquefit.library.installed import SIZE
from torquefit.library.vocabulary import spell
from torquefit.render.descriptions import describe_families
from torquefit.render.reports import report
from torquefit.render.templating import TemplateFault
from torquefit.results.answers import Options, Selection, WhyNot
from torquefit.results.descriptions import Families
from torquefit.results.replacement import Replacement
from torquefit.version import VERSION
from torquefit.web import responses
from torquefit.web.guards import Guard, Json, refusal
from torquefit.web.page import add_page
from torquefit.web.requests import Language, Question, ReplaceQuestion, ReportQuestion, SelectQuestion
from torquefit.web.served import Served
from torquefit.web.uploads import UPLOAD_LIMITS, add_uploads
from torquefit.wording import wording_for

_REPORT_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": responses.Refusal, "description": "The request is too large"},
    422: {"model": responses.Refusal, "description": "Bad input; each entry names its field"},
}
_log = logging.getLogger("torquefit")


def _examples(library: Library) -> dict[str, Any]:
    """Turns the library's own examples into OpenAPI examples, so that the requests shown there work."""
    shown = {
        f"{family.name}-{number}": {
            "summary": wording_for().words(spec.title),
            "value": {"family": family.name, "duty": spec.duty, **({"pick": spec.pick} if spec.pick else {})},
        }
        for family in library.selector.model.families.values()
        for number, (spec, _) in enumerate(family.examples, 1)
        if spec.show
    }
    return _as_examples(shown)


def _markings(library: Library) -> dict[str, Any]:
    """Makes an OpenAPI example of the first size of each installed type that has figures."""
    shown = {
        name: {"value": {"marking": form.replace(SIZE, spell(kind.family.main_choice.vocabulary.values[0]))}}
        for name, kind in library.selector.model.installed.types.items()
        for form in list(kind.written)[:1]
        if kind.family and not kind.spec.look_alike
    }
    return _as_examples(shown)


def _as_examples(shown: dict[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"content": {"application/json": {"examples": shown}}}}


def _add_error_answers(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    def bad_input(_: Request, error: InputError) -> Response:
        return refusal(422, *((["body", problem.field], problem.message) for problem in error.problems))

    @app.exception_handler(RequestValidationError)
    def bad_request(_: Request, error: RequestValidationError) -> Response:
        found = [
            (["body"] if one["type"] == "json_invalid" else list(one["loc"]), one["msg"]) for one in error.errors()
        ]
        return refusal(422, *found)

    @app.exception_handler(HTTPException)
    def bad_route(_: Request, error: HTTPException) -> Response:
        is_unreadable = error.status_code == 400
        answer = refusal(
            422 if is_unreadable else error.status_code, (["body" if is_unreadable else "path"], error.detail)
        )
        answer.headers.update(error.headers or {})
        return answer

    @app.exception_handler(SearchLimitError)
    def too_wide(_: Request, error: SearchLimitError) -> Response:
        return refusal(422, (["body", "pick"], str(error)))

    @app.exception_handler(TemplateFault)
    @app.exception_handler(LibraryError)
    def faulty_library(_: Request, error: Exception) -> Response:
        _log.error("%s", error)  # It names files on the server, which are not the caller's business.
        return refusal(500, (["library"], "this duty cannot be answered; the service's log names the fault"))


def _add_api(app: FastAPI, served: Served, templates: str | os.PathLike[str] | None) -> None:
    asked: dict[str, Any] = {"responses": _REFUSALS, "openapi_extra": _examples(served.latest)}

    @app.post("/api/v1/select", response_model=responses.model_of(Selection), **asked)
    def select(question: SelectQuestion) -> Response:
        """Lists every configuration that meets the duty, ranked within each family, and recommends one."""
        return Json(served.library().select(**question.arguments()).to_dict(question.limit))

    @app.post("/api/v1/recommend", response_model=responses.model_of(responses.Recommended), **asked)
    def recommend(question: Question) -> Response:
        """Recommends one part for the duty. It is faster than select, because it leaves out the families' lists."""
        # The selection's own `duty` and `families` would work on every family, so neither is read.
        found = (
            served.library()
            .selector.select(
                question.duty,
                question.family,
                question.pick,
                wording_for(question.lang, question.units),
                question.locale,
            )
            .recommendation
        )
        duty = {name: value.to_dict() for name, value in found.duty.items()}
        return Json({"duty": duty, "recommendation": found.to_dict()})

    @app.post("/api/v1/why-not", response_model=responses.model_of(WhyNot), **asked)
    def why_not(question: Question) -> Response:
        """Says whether a picked part fits. If not, it gives the reasons, what would make it fit, and alternatives."""
        return Json(served.library().why_not(**question.arguments()).to_dict())

    @app.post("/api/v1/options", response_model=responses.model_of(Options), **asked)
    def options(question: Question) -> Response:
        """Says which values of each choice are still available, and which inputs are worth asking for."""
        return Json(served.library().options(**question.arguments()).to_dict())

    @app.post(
        "/api/v1/replace",
        response_model=responses.model_of(Replacement),
        responses=_REFUSALS,
        openapi_extra=_markings(served.latest),
    )
    def replace(question: ReplaceQuestion) -> Response:
        """Says what an installed part is, whether it is big enough for the duty, and what can be fitted instead."""
        return Json(served.library().replace(**dict(question)).to_dict())

    media = {"html": "text/html", "md": "text/markdown", "pdf": "application/pdf", "step": "model/step"}
    documents = {200: {"content": {one: {"schema": {"type": "string"}} for one in media.values()}}, **_REFUSALS}

    @app.post("/api/v1/report", response_class=Response, responses=documents, openapi_extra=asked["openapi_extra"])
    def render_report(question: ReportQuestion) -> Response:
        """Returns the data sheet as one HTML, Markdown or PDF file, or the part as a STEP file."""
        library = served.library()
        result: Selection | WhyNot | Replacement
        if question.kind == "replace":
            result = library.replace(**{name: getattr(question, name) for name in ReplaceQuestion.model_fields})
        else:
            result = (library.select if question.kind == "select" else library.why_not)(**question.arguments())
        return Response(
            report(result, question.format, templates=templates, all=question.all),
            media_type=media[question.format],
            headers={
                "Content-Disposition": f'attachment; filename="torquefit-{question.kind}.{question.format}"',
                "Content-Security-Policy": _REPORT_POLICY,
            },
        )

    @app.get("/api/v1/families", response_model=responses.model_of(Families), responses=_REFUSALS)
    def families(lang: Language = "en") -> Response:
        """Describes each family's inputs, units, choices and example duties."""
        return Json(describe_families(served.library().selector.model.families.values(), wording_for(lang)).to_dict())

    @app.get("/health", response_model=responses.Health)
    @app.get("/api/v1/health", include_in_schema=False)
    async def health() -> Response:
        if served.is_behind():
            await run_in_threadpool(served.library)
        state = {"status": "ok", "version": VERSION, "library": served.latest.fingerprint}
        return Json(state | ({"price_list": "refused"} if served.has_refused else {}))


def create_app(
    library: Library | None = None,
    *,
    cors_origins: Iterable[str] = (),
    templates: str | os.PathLike[str] | None = None,
) -> FastAPI:
    """Creates the service for a library, by default the built-in one. It can be mounted under any path."""
    # The interactive documentation pages load scripts from other sites, so they are off.
    app = FastAPI(title="Torquefit", version=VERSION, docs_url=None, redoc_url=None)
    _add_error_answers(app)
    served = Served(library or builtin_library())
    _add_api(app, served, templates)
    add_page(app, served)
    add_uploads(app, served)
    app.add_middleware(Guard, larger_bodies=UPLOAD_LIMITS)
    if origins := [cors_origins] if isinstance(cors_origins, str) else list(cors_origins):
        app.add_middleware(CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"])
    return app
