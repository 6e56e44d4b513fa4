"""Builds the Typer application, and turns whatever a command raises into a message and an exit status."""

from __future__ import annotations

import contextlib
import importlib
import os
import sys
from collections.abc import Mapping
from typing import Annotated, Any

import typer

from configurator.cli.common import BAD_INPUT, REFUSED
from configurator.cli.output import print_json, say, tolerate_any_encoding, warn
from configurator.errors import ConfiguratorError, InputError, RulebaseError, describe_fault
from configurator.text import joined, msg, sentences

FAULT = 70
CLOSED_PIPE = 141

_HELP = """From a duty to an order code and its justification.

Answers are key=value. FAMILY is a shipped id, or the path of a rulebase. Exit status: 0 done, 1 the
catalogue says no, 2 bad input.

\b
Examples:
  configurator ask                 a guided session, across all makers
  configurator families            what can be configured
  configurator order --help        more on one command
"""


def run(commands: Mapping[str, str], arguments: list[str]) -> int:
    """Runs the command that the arguments name, and returns its exit status."""
    tolerate_any_encoding()
    try:
        status = _reporting_errors(commands, arguments)
        sys.stdout.flush()
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            with contextlib.suppress(OSError):
                warn(msg("Error: cannot write the output: {cause}.", cause=error.strerror))
        # Python flushes once more as it exits.
        for stream in (sys.stdout, sys.stderr):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return CLOSED_PIPE if isinstance(error, BrokenPipeError) else BAD_INPUT
    return status


def _reporting_errors(commands: Mapping[str, str], arguments: list[str]) -> int:
    try:
        command = typer.main.get_command(_application(commands, arguments[0] if arguments else ""))
        status = command.main(arguments or ["--help"], prog_name="configurator", standalone_mode=False)
    except SystemExit as stop:
        # Typer ends with 1 on a closed pipe, which here would mean that the catalogue says no.
        if isinstance(stop.__context__, BrokenPipeError):
            raise BrokenPipeError from None
        raise
    except typer.Abort:
        raise KeyboardInterrupt from None
    except Exception as error:
        return _report(error, as_json="--json" in arguments)
    return status if isinstance(status, int) else 0


def _application(commands: Mapping[str, str], wanted: str) -> typer.Typer:
    # Without Rich, help is quick, and no text is read as markup.
    application = typer.Typer(
        help=_HELP, rich_markup_mode=None, context_settings={"help_option_names": ["-h", "--help"]}
    )
    application.callback()(_root)
    for name in [wanted] if wanted in commands else commands:
        module, _, function = commands[name].partition(":")
        application.command(name)(
            getattr(importlib.import_module(f"{__package__}.commands.{module}"), function)
        )
    return application


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib import metadata

        try:
            say(f"configurator {metadata.version('gearbox-configurator')}")
        except metadata.PackageNotFoundError:
            say(msg("configurator (not installed, so without a version)"))
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def _report(error: Exception, *, as_json: bool) -> int:
    from configurator import Conflict
    from configurator.cli.summary import conflict_text

    if isinstance(error, Conflict):
        if as_json:
            print_json({"conflict": error.to_dict()})
        else:
            warn(conflict_text(error))
        return REFUSED
    status, fields = _described(error)
    if as_json:
        print_json({"error": fields})
    else:
        warn(msg("Error: {problem}", problem=fields["message"]))
    return status


def _described(error: Exception) -> tuple[int, dict[str, Any]]:
    if isinstance(error, RulebaseError):
        file, line = (error.place.file, error.place.line) if error.place else (None, None)
        return BAD_INPUT, {"kind": "rulebase", "message": str(error), "file": file, "line": line}
    if isinstance(error, ConfiguratorError):
        key = error.key if isinstance(error, InputError) else None
        more = error.to_dict() if hasattr(error, "to_dict") else {}
        return BAD_INPUT, {"kind": "input", "message": str(error), "key": key, **more}
    # Click's usage errors have no public class that every supported Typer shares.
    if hasattr(error, "format_message"):
        path = getattr(getattr(error, "ctx", None), "command_path", "configurator")
        message = error.format_message()
        message += "" if message.endswith((".", "?", ")")) else "."
        hint = msg("See '{command} --help'.", command=path)
        return BAD_INPUT, {"kind": "usage", "message": sentences(message, hint)}
    if isinstance(error, OSError):
        cause = joined([error.filename, error.strerror or error], ": ")
        return BAD_INPUT, {"kind": "system", "message": joined([cause, "."])}
    if os.environ.get("CONFIGURATOR_DEBUG"):
        raise error
    message = sentences(
        describe_fault(error),
        msg("Please report it, with what CONFIGURATOR_DEBUG=1 prints."),
    )
    return FAULT, {"kind": "fault", "message": message}
