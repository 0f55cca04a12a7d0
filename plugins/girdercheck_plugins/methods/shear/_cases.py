"""The ways in which a girder's web is judged. The worst of them governs."""

from collections.abc import Iterable, Iterator

from girdercheck.plugin import Girder
from girdercheck_plugins.methods.shear._ends import passed_loads

NOTES = {
    "shear reversed": "The shear is reversed, and the harped strands add to it.",
    "other face in tension": "The less strained face is taken as in tension.",
    "end loads carried": "The critical section carries the point loads nearer to its support.",
}
"""What a finding says when one of these cases governs."""


def end_cases(girder: Girder) -> Iterator[Girder]:
    """The girder, and the other ways to treat point loads in its end regions.

    A section that would be judged without such a load is judged with it too, so that a load never
    takes the place of a worse section.
    """
    yield girder
    usual, ends = girder["shear.usual_ends"], girder["shear.ends"]
    if ends.critical != usual.critical:
        yield girder.assuming({"shear.ends": usual}, "at the usual critical section")
    if missed := passed_loads(girder, usual):
        shears = {name: girder[name] + more for name, more in missed.items()}
        yield girder.assuming(shears | {"shear.ends": usual}, "end loads carried")


def shear_cases(girder: Girder) -> Iterator[Girder]:
    """Those, and the girder with its shear reversed wherever harped strands make that worse."""
    yield from end_cases(girder)
    if (sense := girder["shear.reversal"]) is not None:
        values = {"shear.sense": sense, "shear.ends": girder["shear.ends"]}
        yield girder.assuming(values, "shear reversed")


def both_faces(cases: Iterable[Girder]) -> Iterator[Girder]:
    """Each case, and again with the other face in tension where the moment can take either sign."""
    for case in cases:
        yield case
        if case.takes_negative_moment:
            values = {"shear.other_face": True, "shear.ends": case["shear.ends"]}
            yield case.assuming(values, "other face in tension")
