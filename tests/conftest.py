import pytest
from hypothesis import HealthCheck, settings

from nachweis.members.catalogue import all_member_types
from nachweis.sheet.registry import REGISTRY

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def own_registry(monkeypatch):
    """Checks that a test registers are gone after it."""
    all_member_types()
    monkeypatch.setattr(
        REGISTRY, "_by_subject", {key: dict(checks) for key, checks in REGISTRY._by_subject.items()}
    )


@pytest.fixture(autouse=True, scope="session")
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield
