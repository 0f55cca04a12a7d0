"""Typed access to equations and quantities, and a ruleset that lacks a method."""

import inspect

import numpy as np
import pytest

import girdercheck
import support
from girdercheck.plugin import equation
from girdercheck.units import KSI, Ksi, Length, Ratio


@equation("x")
def scaled(k: Ratio, fc: Ksi, b: Length) -> Length:
    """A length that grows with the strength, in ksi."""
    return k * fc * b


def test_an_equation_has_its_own_signature():
    assert list(inspect.signature(scaled).parameters) == ["k", "fc", "b"]
    assert scaled(2, b=10, fc=5 * KSI) == pytest.approx(100)
    assert scaled.quietly(b=np.array([1, 2]), k=2, fc=5 * KSI) == pytest.approx([10, 20])
    with pytest.raises(TypeError):
        scaled(2, 5 * KSI, width=10)


def test_a_number_and_an_array_are_not_mistaken_for_each_other():
    girder = support.Line(2).girder
    assert girder.number("section.depth") == pytest.approx(54 * 25.4)
    assert girder.array("moment.dc1").shape == girder.x.shape
    with pytest.raises(TypeError, match=r"moment\.dc1"):
        girder.number("moment.dc1")


def test_a_ruleset_that_lacks_a_method_says_so_and_still_opens(cli, tmp_path):
    path = support.child(tmp_path, '[methods]\nshear = "none"\n')
    (warning,) = girdercheck.load_ruleset(path).warnings
    assert str(warning).startswith("methods.shear chooses no method")
    status, _, message = cli("rules", path)
    assert (status, "methods.shear" in message) == (0, True)
    status, output, message = cli("check", support.EXAMPLES / "type4-debonded.toml", "-r", path)
    assert (status, "methods.shear" in message, "methods.shear" in output) == (3, True, True)
