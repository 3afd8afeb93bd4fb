"""Puts the commands together, and turns errors into messages and exit statuses."""

import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from torquefit.cli import authoring, listing, lists, selecting, serving
from torquefit.cli.common import BAD_INPUT, complain
from torquefit.errors import TorquefitError
from torquefit.version import VERSION

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
_PANELS: dict[str, tuple[Callable[..., None], ...]] = {
    "Select": (selecting.select, selecting.why_not, lists.batch, serving.serve, listing.families, listing.inputs),
    "Write catalogs": (
        *(authoring.new, authoring.check, authoring.test),
        *(authoring.handbook, authoring.diff, authoring.schema),
    ),
}
for panel, commands in _PANELS.items():
    for command in commands:
        app.command(rich_help_panel=panel)(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"torquefit {VERSION}")
        raise typer.Exit


@app.callback()
def _overview(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    """Select shaft couplings and torque limiters, with the reasons.

    Try: torquefit select power=10kW speed=1450 load=medium shaft_driver=42
    """


def run(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # Formulas need more than a legacy code page has.
    try:
        app(arguments, prog_name="torquefit")
    except TorquefitError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # The reader has left, as `head` does.
