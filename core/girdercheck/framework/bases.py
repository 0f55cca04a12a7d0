"""Base classes of rules and methods. Subclasses are attrs classes whose fields are parameters."""

import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar

import attrs

from girdercheck.framework.hooks import hookimpl
from girdercheck.framework.quantity import Quantity

if TYPE_CHECKING:
    from girdercheck.ruleset.model import Ruleset


class _Provider:
    # Parameters, at any depth, that allow more when raised, and those that do when lowered.
    # Names of a rule that start with max or min need no listing.
    upper_limits: ClassVar[tuple[str, ...]] = ()
    lower_limits: ClassVar[tuple[str, ...]] = ()

    def provide(self) -> Iterable[Quantity]:
        """Override this to declare families of quantities in a loop."""
        return ()

    @hookimpl
    def provide_quantities(self) -> Iterable[Quantity]:
        """The members marked with ``@quantity``, ``@profile`` or ``@working``."""
        declared = {
            member.name: member
            for cls in reversed(type(self).__mro__)
            for member in vars(cls).values()
            if isinstance(member, Quantity)
        }
        bound = [
            attrs.evolve(item, compute=functools.partial(item.compute, self))
            for item in declared.values()
        ]
        return [*bound, *self.provide()]


class Rule(_Provider):
    """One requirement. It implements one check hook, and holds no limit of its own.

    It may also declare quantities that depend on its limit.
    """

    id: ClassVar[str]
    title: ClassVar[str]
    # Each a limit, a parameter that may allow more in its place, and the value that idles that.
    stand_ins: ClassVar[tuple[tuple[str, str, object], ...]] = ()

    def describe(self) -> str:
        """The title for reports, where the ruleset gives none."""
        return self.title


class InputRule(Rule):
    """A rule on whether the design means what it says. It joins every ruleset, and every rating.

    A ruleset may still tune it. No search for strands or strengths can settle what it doubts.
    """

    citation: ClassVar[str]


class Method(_Provider):
    """One way to do one part of the analysis. A ruleset chooses one method for each slot."""

    slot: ClassVar[str]
    id: ClassVar[str]

    def cautions(self, ruleset: "Ruleset") -> Iterable[str]:
        """What reports should say about this method beside the ruleset's other choices."""
        return ()
