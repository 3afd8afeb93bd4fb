"""Describes what the page needs before anything is typed: the jobs, the fields, the families and their examples."""

from importlib.util import find_spec
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.errors import InputError
from torquefit.formula.nodes import InputRef, bare
from torquefit.library.loaded import Model
from torquefit.library.model import Family, Input, without_prefix
from torquefit.library.policy import Job
from torquefit.library.translations import in_all_languages
from torquefit.library.vocabulary import spell
from torquefit.web.entries import inputs_seen_by, us_label
from torquefit.wording import Wording


def options_of(input: Input, wording: Wording) -> list[dict[str, Any]]:
    """Lists the values that an input's field offers. Each has the `words` by which a search finds it."""
    if input.spec.type == "flag":
        return [{"value": word, "title": wording.say(f"word.{word}"), "words": []} for word in ("yes", "no")]
    options = []
    for value in input.vocabulary.values:
        title, described = input.vocabulary.titles.get(value), input.spec.values.get(spell(value))
        words = [*(in_all_languages(title) if title else ()), *(described.synonyms if described else ())]
        shown = wording.name(value, title) if title or isinstance(value, str) else wording.number(value, 9)
        options.append({"value": spell(value), "title": shown, "words": words})
    return options


def _field(name: str, input: Input, is_read: bool, wording: Wording) -> dict[str, Any]:
    unit, default = input.node.type.unit, input.default
    return {
        "name": name,
        "title": wording.words(input.title),
        "help": wording.advice(input.spec.help, input.peers),
        "group": wording.words(input.spec.group),
        "unit": wording.in_own_units().convert(0, unit)[1] if unit.label else "",
        "us_unit": us_label(input),
        "options": options_of(input, wording),
        "is_text": input.spec.type == "text",
        "is_read": is_read,
        "default": None if default is None or input.formula else wording.value(default, unit, input.vocabulary),
    }


def _job(job: Job, wording: Wording) -> dict[str, Any]:
    return {
        "name": job.name,
        "title": wording.words(job.title),
        "help": wording.words(job.help),
        "picture": job.picture,
        "nameplate": list(map(without_prefix, job.nameplate)),
        "presets": {without_prefix(name): text for name, text in job.presets.items()},
        "excludes": list(map(without_prefix, job.excludes)),
        "excludes_values": {without_prefix(name): values for name, values in job.excludes_values.items()},
    }


def _family_asked(library: Library, name: str | None, wording: Wording) -> Family | None:
    """Returns the family to open, or None for the overview.

    A library's only family is opened without being named. A link to a family that no longer exists opens the overview.
    """
    try:
        return library.selector.family_named(name, wording)
    except InputError:
        return None


def _jobs(model: Model) -> tuple[str | None, list[Job]]:
    """Returns the name of the input that states the job, and the jobs in the order of that input's values."""
    policy = model.input_set.policy
    if policy.job is None or not isinstance(stating := bare(policy.job), InputRef):
        return None, []
    values = model.inputs[stating.name].vocabulary.values or policy.jobs
    # A shop shows only the jobs that one of its families is made for. A family without jobs is tried for all.
    served = {job for family in model.families.values() for job in family.serves or policy.jobs}
    jobs = [policy.jobs[name] for name in values if name in policy.jobs and (name in served or not model.shop)]
    return without_prefix(stating.name), jobs if len(jobs) > 1 or not model.shop else []


def _examples(families: list[Family], wording: Wording) -> list[dict[str, Any]]:
    """Returns the example duties to offer: all those of a single family, or else the first of each family."""
    duties: dict[str, dict[str, str]] = {}
    for family in families:
        shown = [example for example, _ in family.examples if example.show]
        for example in shown if len(families) == 1 else shown[:1]:
            duties.setdefault(wording.words(example.title or family.title), example.duty)
    return [{"title": title, "duty": duty} for title, duty in duties.items()]


def describe_form(library: Library, family_name: str | None, wording: Wording) -> dict[str, Any]:
    model, family = library.selector.model, _family_asked(library, family_name, wording)
    families = [family] if family else list(model.families.values())
    inputs, (job_input, jobs) = inputs_seen_by(model, family), _jobs(model)
    read = {without_prefix(name) for one in families for name in one.inputs}
    leading = [name for name, one in inputs.items() if one.spec.start or (family and one.spec.required)]
    nameplate = map(without_prefix, model.input_set.policy.nameplate)
    return {
        "family": family and family.name,
        "families": [
            {"name": one.name, "title": wording.words(one.title), "summary": wording.words(one.summary)}
            for one in model.families.values()
        ],
        "examples": _examples(families, wording),
        "job_input": job_input,
        "jobs": [_job(job, wording) for job in jobs if not family or family.serves],
        "nameplate": list(nameplate) if not family or family.serves else [],
        "leading": [name for name in leading if name in read],
        "fields": [_field(name, input, name in read, wording) for name, input in inputs.items()],
        "has_pdf": find_spec("typst") is not None,
        "upload": {"bytes": limits.UPLOAD_BYTES, "drives": limits.UPLOAD_DRIVES},
    }
