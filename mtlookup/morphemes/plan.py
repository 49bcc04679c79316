"""The steps of a grammar's plan, and how a line is read as one."""

from typing import NamedTuple

import regex

from mtlookup.errors import InputError

# The description of the format spells `sequential` as `seqential`, so both are taken.
_STAGE = regex.compile(
    r"stage (?P<name>\S+) (?P<merge>add|apply) "
    r"(?:(?P<order>parallel|sequ?ential|firstmatch) (?P<action>parse|decompose) (?P<section>\S+)"
    r"|(?P<action>lookup|decompose))"
    r"(?: on (?P<on>\S+)| if matched (?P<required>\S+)| unless matched (?P<forbidden>\S+))*",
    regex.IGNORECASE,
)


class Stage(NamedTuple):
    """`on`, `required` and `forbidden` name earlier stages. Several lines may share a name."""

    line: int
    name: str
    adds: bool
    action: str
    order: str
    section: str | None
    on: frozenset[str]
    required: frozenset[str]
    forbidden: frozenset[str]


class ReturnIfParsed(NamedTuple):
    line: int


Step = Stage | ReturnIfParsed


def read_step(text: str, line: int, earlier: set[str]) -> Step:
    """A `stage` or `return` line. `earlier` has the names of the stages above it."""
    text = " ".join(text.split())
    if text.lower() == "return if parsed":
        return ReturnIfParsed(line)
    if text.lower().startswith("return"):
        raise InputError("unknown condition; write `return if parsed`")
    if not (match := _STAGE.fullmatch(text)):
        raise InputError(
            "bad stage; write `stage NAME add|apply`, then `lookup`, `decompose` or "
            "`parallel|sequential|firstmatch parse|decompose SECTION`, "
            "then any of `on NAME`, `if matched NAME` and `unless matched NAME`"
        )
    on, required, forbidden = (frozenset(match.captures(group)) for group in ("on", "required", "forbidden"))
    if unknown := (on | required | forbidden) - earlier:
        raise InputError(f"no earlier stage is named {min(unknown)!r}; refer to a stage above this one")
    return Stage(
        line=line,
        name=match["name"],
        adds=match["merge"].lower() == "add",
        action=match["action"].lower(),
        order=(match["order"] or "parallel").lower().replace("seqential", "sequential"),
        section=match["section"],
        on=on,
        required=required,
        forbidden=forbidden,
    )
