"""The designs on which a ruleset is tried as it loads."""

import functools
from pathlib import Path

from girdercheck.design.model import Design
from girdercheck.load.design import load_design


@functools.cache
def trial_designs() -> tuple[Design, ...]:
    """A small girder and a large one."""
    names = ("small_girder.toml", "large_girder.toml")
    return tuple(load_design(Path(__file__).with_name(name)) for name in names)
