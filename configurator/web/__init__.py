"""The HTTP API and the web page."""

from configurator.web.app import create_app

__all__ = ["create_app"]
