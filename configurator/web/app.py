"""Builds the ASGI application."""

from __future__ import annotations

import re
from collections.abc import Iterable

from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware

from configurator.errors import InputError
from configurator.reasoning.family import Family
from configurator.text import msg
from configurator.web.api.openapi import add_examples
from configurator.web.api.routes import api_routes
from configurator.web.failures import handle_failures
from configurator.web.page.routes import page_routes
from configurator.web.site import Location, Site

_DESCRIPTION = (
    "From a duty to an order code. The server keeps no state: each request carries all the answers."
)


def create_app(
    families: Iterable[Family | Location] | None = None,
    *,
    catalog: Location | None = None,
    templates: Location | None = None,
    cors_origins: Iterable[str] = (),
) -> FastAPI:
    """The API and the page, to run alone or to mount under any prefix.

    `families` are shipped ids, paths of rulebases or loaded families; by default, all that are shipped.
    `catalog` is a folder of your own ratings, and `templates` one whose files replace the shipped ones.
    """
    origins = [_origin(text) for text in ([cors_origins] if isinstance(cors_origins, str) else cors_origins)]
    site = Site(families, catalog, templates)
    # FastAPI's own documentation pages load their scripts from another host.
    app = FastAPI(title="Configurator", version="1", description=_DESCRIPTION, docs_url=None, redoc_url=None)
    app.state.warnings = site.warnings
    app.include_router(api_routes(site))
    app.include_router(page_routes(site))
    handle_failures(app)
    add_examples(app, site)
    if origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=["GET", "POST"],
            expose_headers=["Content-Disposition"],
        )
    return app


def _origin(text: str) -> str:
    """An origin as a browser sends it. Any other spelling would silently never match."""
    origin = text.strip().lower().removesuffix("/")
    if origin != "*" and not re.fullmatch(r"[a-z][a-z0-9+.-]*://[^/\s*?#]+", origin):
        raise InputError(
            msg("'{text}' is not an origin. Write it as https://shop.example, with no path.", text=text)
        )
    return re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", origin)
