import time

import pytest


@pytest.fixture(scope="module")
def rows():
    time.sleep(0.3)
    return [1, 2]


def test_count(rows):
    assert len(rows) == 2


class TestOrder:
    def test_ascending(self, rows):
        assert rows == sorted(rows)


@pytest.mark.nightly
def test_left_out():
    pytest.fail("addopts leaves this test out")
