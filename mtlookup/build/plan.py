"""From a paradigm to an lgk, stems and the contents of their classes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtlookup.build.lexeme import Inflections, common_start
from mtlookup.feats import join_feats, parse_feats
from mtlookup.languages.base import Cells, Language
from mtlookup.morphology.lgk import pack_lgk, shared_feats

_NESTED_EXTRA = 6  # a participle's ending holds its suffix too
_AFTER_EMPTY_STEM = 4


class Member(NamedTuple):
    """A form, placed."""

    tail: str
    place: int  # 0 in the class itself, else the place of its nested class
    slot: str
    variant: int


class Draft(NamedTuple):
    """A stem, which is `prefix`, the word's base and `extension`, with the endings that it takes."""

    prefix: str
    extension: str
    cells: Cells  # "" is the empty ending; None pads a variant whose fellows stand on another stem
    nested: list[Cells]


def plan(language: Language, inflections: Inflections, has_base: bool) -> tuple[int, list[Draft]]:
    feats = [dict(parse_feats(text)) for _, _, text in inflections.forms]
    lgk = _lgk(language, inflections.pos, feats)
    shared = shared_feats(language, lgk)
    layout = language.layout(inflections.pos)
    variants: dict[tuple[int, str], list[str]] = defaultdict(list)
    by_prefix: dict[str, list[Member]] = defaultdict(list)
    for (prefix, tail, _), own in zip(inflections.forms, feats, strict=True):
        cell = _cell(language, layout, own, shared)
        if prefix + "~" + tail not in variants[cell]:
            by_prefix[prefix].append(Member(tail, *cell, len(variants[cell])))
            variants[cell].append(prefix + "~" + tail)
    drafts = [
        _draft(language, prefix, extension, members)
        for prefix, group in by_prefix.items()
        for extension, members in _stems(language, "", group, has_base or bool(prefix))
    ]
    return lgk, drafts


def _lgk(language: Language, pos: str | None, feats: Sequence[dict[str, str]]) -> int:
    """Set the bit of each feature that all forms have, and open each gate that some form needs."""
    pairs = [{f"{name}={value}" for name, value in own.items()} for own in feats]
    everywhere, somewhere = set.intersection(*pairs), set.union(*pairs)
    gates = [gate for gate in language.gates if gate.layout == language.layout(pos)]
    opened = {gate.feature for gate in gates if gate.feature in somewhere}
    for gate in gates:
        if gate.where and gate.feature in somewhere - everywhere:  # or it would be read as shared by all forms
            opened |= {other.feature for other in gates if other.where == gate.where}
    return pack_lgk(language, pos, everywhere | opened)


def _cell(language: Language, layout: str, feats: dict[str, str], shared: dict[str, str]) -> tuple[int, str]:
    """The nested class and the slot of a form: its features, less those that the lgk or the place give."""
    text = join_feats(feats).split("|")
    told_apart = {g.feature for g in language.gates if g.layout == layout and g.where and g.where in text}
    own = {name: value for name, value in feats.items() if name not in shared or f"{name}={value}" in told_apart}
    for place, nested in enumerate(map(parse_feats, language.nested), 1):
        if nested.items() <= own.items():
            return place, join_feats({name: value for name, value in own.items() if name not in nested})
    return 0, join_feats(own)


def _stems(
    language: Language, extension: str, members: list[Member], has_base: bool
) -> Iterator[tuple[str, list[Member]]]:
    """Lengthen the stem by what all tails share. Tails that are still too long go, by their first letter,
    to further stems: that is what becomes of человек and люди, or go and went."""
    common = common_start([member.tail for member in members])
    extension += common
    limit = language.max_ending if has_base or extension else min(language.max_ending, _AFTER_EMPTY_STEM)
    groups: dict[str, list[Member]] = defaultdict(list)
    for member in members:
        tail = member.tail[len(common) :]
        groups[tail[:1]].append(member._replace(tail=tail))
    staying: list[Member] = []
    further = []
    for first, group in groups.items():
        if first != "#" and all(len(m.tail) <= limit + _NESTED_EXTRA * bool(m.place) for m in group):
            staying += group
        else:
            further.append(group)
    if staying:
        yield extension, staying
    for group in further:
        yield from _stems(language, extension, group, has_base)


def _draft(language: Language, prefix: str, extension: str, members: list[Member]) -> Draft:
    classes: list[Cells] = [{} for _ in range(len(language.nested) + 1)]
    for member in sorted(members, key=lambda member: member.variant):
        fellows = classes[member.place].get(member.slot, ())
        classes[member.place][member.slot] = (
            *fellows,
            *[None] * (member.variant - len(fellows)),
            member.tail,
        )
    return Draft(prefix, extension, classes[0], classes[1:])
