import pytest
from fastapi.testclient import TestClient

from configurator.web import create_app
from tests.web.serving import PUMP, in_thread


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture(scope="session")
def client(app):
    with TestClient(app) as client:
        yield client


@pytest.fixture(scope="session")
def pump_client():
    with TestClient(create_app([PUMP])) as client:
        yield client


@pytest.fixture(scope="session")
def server(app):
    with in_thread(app) as address:
        yield address
