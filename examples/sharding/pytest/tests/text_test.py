import warnings

import pytest

warnings.warn("tests/text_test.py::this_warning looks like a test id")


@pytest.mark.parametrize("text", ["a b", "c::d", "é", "#h"])
def test_round_trip(text):
    assert text.encode().decode() == text
