"""The public API for writing rules and methods. The built-in plugins use nothing else."""

from girdercheck.analysis.girder import Girder
from girdercheck.analysis.judge import judge_girder, plugins_for
from girdercheck.analysis.live_load import envelope, greatest_reactions
from girdercheck.analysis.measures import Measure, measure, measures, scope_of
from girdercheck.analysis.stacks import stacking
from girdercheck.analysis.subjects import Bridge, Span
from girdercheck.analysis.weights import edge_shares
from girdercheck.design.catalogue import name_key
from girdercheck.design.damage import Damage
from girdercheck.design.model import Design
from girdercheck.design.pairs import both
from girdercheck.design.rating import slug
from girdercheck.design.section import Section, Shape
from girdercheck.design.strands import Strands
from girdercheck.design.vehicle import Vehicle
from girdercheck.errors import BadValue, NotChecked, Varies, need, suggest
from girdercheck.formulas.formula import Condition, Formula
from girdercheck.formulas.subject import Subject
from girdercheck.framework.bases import InputRule, Method, Rule
from girdercheck.framework.equation import equation, only_at, untraced
from girdercheck.framework.hooks import hookimpl
from girdercheck.framework.outcome import (
    Outcome,
    at_least,
    at_most,
    breach,
    not_applicable,
    not_checked,
    passed,
    worst,
)
from girdercheck.framework.protocols import LimitsStress, limited_strength
from girdercheck.framework.quantity import Quantity, profile, quantity, working
from girdercheck.geometry.cut import Cut
from girdercheck.geometry.line import End, Line
from girdercheck.mechanics import Array
from girdercheck.mechanics.moving import Envelope
from girdercheck.mechanics.simple_beam import Loading, deflection_from_curvature
from girdercheck.reading.structure import Items
from girdercheck.ruleset.model import Ruleset

__all__ = [
    "Array",
    "BadValue",
    "Bridge",
    "Condition",
    "Cut",
    "Damage",
    "Design",
    "End",
    "Envelope",
    "Formula",
    "Girder",
    "InputRule",
    "Items",
    "LimitsStress",
    "Line",
    "Loading",
    "Measure",
    "Method",
    "NotChecked",
    "Outcome",
    "Quantity",
    "Rule",
    "Ruleset",
    "Section",
    "Shape",
    "Span",
    "Strands",
    "Subject",
    "Varies",
    "Vehicle",
    "at_least",
    "at_most",
    "both",
    "breach",
    "deflection_from_curvature",
    "edge_shares",
    "envelope",
    "equation",
    "greatest_reactions",
    "hookimpl",
    "judge_girder",
    "limited_strength",
    "measure",
    "measures",
    "name_key",
    "need",
    "not_applicable",
    "not_checked",
    "only_at",
    "passed",
    "plugins_for",
    "profile",
    "quantity",
    "scope_of",
    "slug",
    "stacking",
    "suggest",
    "untraced",
    "working",
    "worst",
]
