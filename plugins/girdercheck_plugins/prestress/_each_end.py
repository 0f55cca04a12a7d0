"""What the rules share that judge each end of a girder."""

from collections.abc import Sequence

from girdercheck.plugin import Girder, Outcome, Rule, Strands, hookimpl, worst


def worse_end(girder: Girder, outcomes: Sequence[Outcome]) -> Outcome:
    """The governing outcome, of one for each end, or of one that serves both."""
    if len(outcomes) == 1:
        return outcomes[0]
    return worst(
        *(
            each.noting(f"That is at support {end.support}.")
            if each.breached or each.comparison
            else each
            for each, end in zip(outcomes, girder.ends, strict=True)
        )
    )


class StrandEndRule(Rule):
    """A rule on the strands as one end of the girder has them. The worse end governs."""

    @hookimpl
    def check_prestress(self, girder: Girder) -> Outcome:
        return worse_end(girder, [self.judge(girder, strands) for strands in girder.strands.ends])

    def judge(self, girder: Girder, strands: Strands) -> Outcome:
        raise NotImplementedError
