"""Puts the commands together, and turns errors into messages and exit statuses."""

import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from torquefit.cli import authoring, batch, overviews, selecting, serving
from torquefit.cli.common import BAD_INPUT, complain
from torquefit.errors import TorquefitError
from torquefit.version import VERSION

_PANELS: dict[str, tuple[Callable[..., None], ...]] = {
    "Select": (selecting.select, selecting.why_not, batch.batch, serving.serve, overviews.families, overviews.inputs),
    "Write catalogs": (
        *(authoring.new, authoring.check, authoring.test),
        *(authoring.translate, authoring.handbook, authoring.diff, authoring.schema),
    ),
}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"torquefit {VERSION}")
        raise typer.Exit


def _overview(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Select shaft couplings and torque limiters, with the reasons.

    Try: torquefit select power=10kW speed=1450 load=medium shaft_driver=42
    """


def _application(first_word: str) -> typer.Typer:
    """Setting up a command takes a while, so only the one that is named is."""
    app = typer.Typer(callback=_overview, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    everything = [(panel, command) for panel, commands in _PANELS.items() for command in commands]
    named = [(panel, command) for panel, command in everything if command.__name__.replace("_", "-") == first_word]
    for panel, command in named or everything:
        app.command(rich_help_panel=panel)(command)
    return app


def run(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # Formulas need more than a legacy code page has.
    try:
        arguments = sys.argv[1:] if arguments is None else arguments
        _application(arguments[0] if arguments else "")(arguments, prog_name="torquefit")
    except TorquefitError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # The reader has left, as `head` does.
