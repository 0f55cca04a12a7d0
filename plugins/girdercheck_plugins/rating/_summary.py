"""A rating's result for the whole bridge: each vehicle's least factor, and what to post."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, cast

from girdercheck.plugin import Bridge, Damage, NotChecked
from girdercheck.reporting import Judgement, RatedVehicle, RatingSummary, Report, lines_text
from girdercheck.units import (
    Distance,
    Length,
    LineLoad,
    Percent,
    Stress,
    SurfaceLoad,
    Tons,
    conversion,
)
from girdercheck_plugins.rating._rating import FACTOR_FOR, Rating, posting_load

if TYPE_CHECKING:
    from girdercheck_plugins.rating._method import RatingMethod

TON = conversion(Tons, "us")[1]
_SHEARS = ("shear", "interface shear")


def summary(
    method: "RatingMethod", bridge: Bridge, judgements: list[Judgement], report: Report
) -> RatingSummary:
    """A vehicle is complete only if every girder is rated for it, on input that is not in doubt."""
    groups: dict[str, list[Judgement]] = {}
    doubts = [text[0].upper() + text[1:] + "." for text in report.unchecked]
    for each in judgements:
        if isinstance(each.rule.plugin, Rating):
            groups.setdefault(each.rule.id, []).append(each)
        elif each.severity != "advisory" and each.status in _UNMET:
            doubts.append(f"{each.rule.id}: {each.finding().message}")
    rated = {
        id: own for id, own in groups.items() if any(j.status != "not-applicable" for j in own)
    }
    gaps = [gap for own in rated.values() for each in own if (gap := _gap(each))]
    vehicles = tuple(_vehicle(method, bridge, own, not doubts) for own in rated.values())
    limits = _emergency_limits(vehicles, rated)
    outcome, statement = _outcome(method, vehicles, limits, bool(doubts or gaps))
    return RatingSummary(
        method=method.name,
        outcome=outcome,
        statement=statement,
        vehicles=vehicles,
        emergency_limits=limits,
        assumptions=dict([*_assumptions(method, bridge), *_special(rated)]),
        left_out=tuple(dict.fromkeys([*doubts, *gaps])),
    )


_UNMET = ("fail", "needs-approval", "not-checked", "error")


def _gap(judgement: Judgement) -> str:
    """What a girder's rating for one vehicle leaves out; empty if it is whole."""
    if judgement.outcome is None or judgement.outcome.state == "not-checked":
        return judgement.message.partition(" Service I")[0]
    return judgement.outcome.unsettled


def _vehicle(
    method: "RatingMethod", bridge: Bridge, own: list[Judgement], sure: bool
) -> RatedVehicle:
    rule = own[0].rule
    rating, complete = cast(Rating, rule.plugin), sure and not any(map(_gap, own))
    head: dict[str, Any] = {"rule": rule.id, "name": rating.describe(), "level": rating.category}
    if not (found := [each for each in own if each.comparison]):
        return RatedVehicle(**head, complete=False)
    worst = min(found, key=lambda each: round(each.comparison.value, 9) if each.comparison else 0)
    girder, comparison = worst.girder, worst.comparison
    assert girder and comparison and comparison.station is not None
    factor, weight = comparison.value, rating.weight_on(girder)
    state, effects = comparison.what.removeprefix(FACTOR_FOR), girder[f"{rating.prefix}.effects"]
    barred = method.barred_below(rating)
    posting = None
    if complete and weight and barred is not None and not comparison.met:
        load = float(posting_load.quietly(weight, factor, barred))
        posting = load / TON if load >= method.closed_below else 0.0
    return RatedVehicle(
        **head,
        complete=complete,
        factor=factor,
        weight=round(weight / TON, 9) if weight else None,
        tons=factor * weight / TON if complete and weight else None,
        posting=posting,
        limit_state=state,
        span=girder.span.number,
        position=girder.position,
        lines=girder.lines,
        x=float(girder.x[comparison.station]) / conversion(Distance, bridge.units)[1],
        live_factor=effects.factor,
        distribution=effects.shear_lanes if state in _SHEARS else effects.lanes,
    )


def whole_tons(tons: float) -> int:
    """A load for a sign, which is rounded down."""
    return math.floor(tons + 1e-9)


def _emergency_limits(
    vehicles: tuple[RatedVehicle, ...], rated: dict[str, list[Judgement]]
) -> dict[str, int]:
    """An axle's limit is its load times its vehicle's factor, up to 1. The gross is the least."""
    own = [each for each in vehicles if each.level == "emergency"]
    posted = [each.posting for each in own if each.posting is not None]
    if not posted or not all(each.complete for each in own):
        return {}
    limits = {}
    for each in own:
        if axle := rated[each.rule][0].rule.plugin.axle_limit:  # type: ignore[attr-defined]
            limits[axle.name] = whole_tons(min(each.factor or 0.0, 1) * axle.load / TON)
    return limits | {"gross": whole_tons(min(posted))}


def _outcome(
    method: "RatingMethod", vehicles: tuple[RatedVehicle, ...], limits: dict[str, int], gaps: bool
) -> tuple[Any, str]:
    legal = [each for each in vehicles if each.level == "legal"]
    under = [each for each in vehicles if each.factor is not None and each.factor < 1 - 1e-9]
    short = [each for each in under if each.level == "legal"]
    refused = [each.name for each in under if each.level == "permit"]
    permits = "".join(f" {name} may not cross." for name in refused)
    posts = (each for each in vehicles if each.level in ("legal", "emergency"))
    least = method.closed_below / TON
    if gaps and not (legal and all(each.complete for each in posts)):
        spent = short == legal and all((v.factor or 0) * (v.weight or 0) < least for v in legal)
        need = "closing" if spent else f"posting: {', '.join(each.name for each in short)}"
        known = f" What was rated already calls for {need}." * bool(short)
        return "incomplete", f"The rating is incomplete, and gives no posting.{known}"
    if legal and all(each.posting == 0 for each in legal):
        return "close", f"Close the bridge: it cannot carry {least:g} tons."
    signs = [
        f"{each.name} at {whole_tons(each.posting or 0)} tons"
        if each.posting
        else f"{each.name} barred"
        if each.posting is not None
        else f"{each.name}, which rates under 1"
        for each in short
    ]
    said = [f"Post {', '.join(signs)}."] if signs else []
    if limits:
        listed = ", ".join(f"{name} {tons} tons" for name, tons in limits.items())
        said.append(f"Post emergency vehicles at {listed}.")
    said += [
        f"{each.name} rates under 1." for each in under if each.level == "emergency" and not limits
    ]
    if said:
        return "post", " ".join(said) + permits
    if not legal:
        return "incomplete", f"No legal load is rated, so the rating gives no posting.{permits}"
    return "no-posting", f"No posting is required.{permits}"


def _assumptions(method: "RatingMethod", bridge: Bridge) -> Iterator[tuple[str, str]]:
    design, show = bridge.design, bridge.show
    try:
        surface = show(design.loads.wearing_surface or 0.0, SurfaceLoad)
        surface += ", measured" * design.rating.wearing_surface_measured
        surface += (
            ", as in the design" if design.rating.wearing_surface is None else ", as it stands"
        )
        yield "Wearing surface", surface
        yield from method.factors_used(bridge).items()
        for name, girder in {each.name: each for each in bridge.girders}.items():
            strands, kind = girder.strands, girder.stated.strands.type
            lost = sum(len(set(row.lost)) for row in girder.stated.strands.rows)
            yield (
                f"Girder {name}",
                f"{girder.section.name}; f'c {show(girder.fc, Stress)}; {strands.count} "
                f"{kind} strands, {show(strands.diameter, Length)}, fpu {show(strands.fpu, Stress)}"
                + f"; {lost} more lost"
                * bool(lost),
            )
        if bridge.deck:
            yield (
                "Deck",
                f"{show(bridge.deck.thickness, Length)}; f'c {show(bridge.deck.fc, Stress)}",
            )
    except NotChecked as reason:
        yield "Not known", str(reason)
    for number, damage in enumerate(design.rating.damage, 1):
        yield f"Damage {number}", _described(damage, bridge)
    if not design.rating.damage:
        yield "Damage", "none stated"


def _special(rated: dict[str, list[Judgement]]) -> Iterator[tuple[str, str]]:
    """The vehicles that some girder carries without its deck, and those with a lane load."""
    said: dict[str, dict[str, None]] = {}
    for each in (each for own in rated.values() for each in own if each.comparison):
        rating, girder = cast(Rating, each.rule.plugin), each.girder
        assert girder
        if girder[f"{rating.prefix}.loose"]:
            said.setdefault("Rated without the deck", {})[rating.describe()] = None
        if lane := rating.following(girder):
            key = f"Lane load of {girder.show(lane.load, LineLoad)}"
            said.setdefault(key, {})[rating.describe()] = None
    return ((key, ", ".join(names)) for key, names in said.items())


def _described(damage: Damage, bridge: Bridge) -> str:
    show, count = bridge.show, len({(r.row, n) for r in damage.lost or () for n in r.strands})
    lines = lines_text(sorted(damage.girder_lines)) if damage.girder_lines else damage.position
    start, end = (
        show(place.value, Distance) if place.dimension == "length" else f"{place.value:g} L"
        for place in damage.places.values()
    )
    losses = (
        count and f"{count} strand{'s' * (count > 1)} lost",
        damage.spall
        and f"spall {show(damage.spall.width, Length)} by {show(damage.spall.depth, Length)}",
        damage.web_loss and f"{show(damage.web_loss, Length)} of web lost",
        damage.stirrup_loss and f"{show(damage.stirrup_loss, Percent)} of the stirrups lost",
    )
    where = f"{f'span {damage.span}' if damage.span else 'each span'}, {lines or 'all girders'}"
    return (
        f"{damage.name}: {where}, from {start} to {end}; {', '.join(str(s) for s in losses if s)}"
    )
