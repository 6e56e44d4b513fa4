"""`configurator serve`: the API and the web page."""

from __future__ import annotations

import gc
import json
import os
import socket
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.cli.common import CatalogOption, TemplatesOption
from configurator.cli.output import warn, warn_of
from configurator.errors import InputError
from configurator.text import msg

if TYPE_CHECKING:
    from fastapi import FastAPI

# Each worker is a new process, and reads its settings from here.
_SETTINGS = "_CONFIGURATOR_SERVE"


def serve(
    families: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FAMILY]...", help="Shipped ids or paths. By default, all that are shipped."),
    ] = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    workers: Annotated[int, typer.Option(min=1, max=256, help="Processes; one for each core.")] = 1,
    cors_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="ORIGIN", help="Let pages from this origin call the API. May be repeated."),
    ] = None,
    access_log: Annotated[bool, typer.Option("--access-log", help="Log each request.")] = False,
    catalog: CatalogOption = None,
    templates: TemplatesOption = None,
) -> None:
    """Serve the HTTP API and the web page.

    \b
    Examples:
      configurator serve
      configurator serve my-rulebase.yaml --port 9000 --workers 4
    """
    import uvicorn

    settings = {"families": families or None, "catalog": catalog, "templates": templates}
    os.environ[_SETTINGS] = json.dumps({**settings, "cors_origins": cors_origin or []}, default=str)
    # Here, a faulty rulebase is one message; in the workers it would be a loop of restarts.
    app = _app()
    warn_of(app.state.warnings)
    port = _free_port(host, port)
    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    warn(msg("Serving on {address} (Ctrl-C stops it)", address=address), wrap=False)
    uvicorn.run(
        app if workers == 1 else f"{__name__}:{worker_app.__name__}",
        factory=workers > 1,
        host=host,
        port=port,
        workers=workers,
        access_log=access_log,
        log_level="info" if access_log else "warning",
    )


def worker_app() -> FastAPI:
    """The application of one worker among several. Uvicorn imports it by name."""
    from configurator.web.balancing import Rebalancing

    app = _app()
    app.add_middleware(Rebalancing)
    return app


def _app() -> FastAPI:
    from configurator.web import create_app

    app = create_app(**json.loads(os.environ[_SETTINGS]))
    # The rulebases stay for good, and a request makes thousands of short-lived objects.
    gc.freeze()
    gc.set_threshold(20_000)
    return app


def _free_port(host: str, port: int) -> int:
    """Tries the address first, since uvicorn would end with a log line and an exit status of its own."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        with socket.create_server((host, port), family=family) as trial:
            return int(trial.getsockname()[1])
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (")[0]
        problem = msg("Cannot listen on {host}, port {port}: {cause}.", host=host, port=port, cause=cause)
        raise InputError(problem) from None
