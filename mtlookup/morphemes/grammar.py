"""A grammar file: macros, the plan, and sections of patterns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import regex

from mtlookup.errors import InputError, LimitError, at_line
from mtlookup.morphemes.files import FilePath, file_lines
from mtlookup.morphemes.patterns import Pattern
from mtlookup.morphemes.plan import Stage, Step, read_step

MAX_LINE_LENGTH = 4000
MAX_MACRO_DEPTH = 10


class Grammar(NamedTuple):
    name: str
    plan: tuple[Step, ...]
    sections: Mapping[str, Sequence[Pattern]]


def load_grammar(path: FilePath, encoding: str | None = None) -> Grammar:
    return read_grammar(file_lines(path, encoding), str(path))


def read_grammar(lines: Iterable[str], name: str) -> Grammar:
    reader = _Reader()
    for number, line in _expanded(lines, name):
        with at_line(name, number):
            reader.read(line, number)
    stages = [step for step in reader.plan if isinstance(step, Stage)]
    if not stages:
        raise InputError(f"{name}: the grammar has no stages; add `plan` and `stage 0 apply lookup`")
    for stage in stages:
        if stage.section is not None:
            _check_section(stage, reader.sections.get(stage.section), name)
    return Grammar(name, tuple(reader.plan), reader.sections)


class _Reader:
    def __init__(self) -> None:
        self.plan: list[Step] = []
        self.sections: dict[str, list[Pattern]] = {}
        self._section: list[Pattern] | None = None
        self._stage_names: set[str] = set()

    def read(self, line: str, number: int) -> None:
        keyword, rest = _first_word(line)
        match keyword.lower():
            case "plan" | "for":
                if "".join(line.lower().split()).rstrip(":") not in ("plan", "fortoken"):
                    raise InputError("a plan works on single words; open it with `plan` and `for token:`")
                self._section = None
            case "stage" | "return":
                self.plan.append(step := read_step(line, number, self._stage_names))
                if isinstance(step, Stage):
                    self._stage_names.add(step.name)
            case "section":
                if len(rest.split()) != 1:
                    raise InputError("a section needs a name of one word; write `section NAME`")
                self._section = self.sections.setdefault(rest, [])
            case "pattern":
                if self._section is None:
                    raise InputError("the pattern is in no section; put `section NAME` above it")
                self._section.append(Pattern(rest, number))
            case _:
                raise InputError(
                    f"unknown directive {keyword[:30]!r}; use macro, plan, stage, return, section or pattern"
                )


def _check_section(stage: Stage, patterns: Sequence[Pattern] | None, name: str) -> None:
    with at_line(name, stage.line):
        if patterns is None:
            raise InputError(f"no section is named {stage.section!r}; add it or correct the name")
    for pattern in patterns if stage.action == "decompose" else ():
        with at_line(name, pattern.line):
            if len(pattern.selectors) < 2 or any(selector.form.size > 1 for selector in pattern.selectors):
                raise InputError("`decompose` finds the cuts itself; list the parts, as in :n: [:n: :v:]")


def _expanded(lines: Iterable[str], name: str) -> Iterator[tuple[int, str]]:
    """The numbered directives, without comments and with macros replaced wherever those are defined."""
    macros: dict[str, str] = {}
    directives = []
    for number, line in enumerate(lines, 1):
        line = regex.sub(r"(?s)(?:^|\s)#.*", "", line).strip()
        keyword, rest = _first_word(line)
        if keyword.lower() == "macro":
            macro, replacement = _first_word(rest)
            with at_line(name, number):
                if not replacement or macros.setdefault(macro, replacement) != replacement:
                    raise InputError("a macro needs a new name and a replacement; write `macro NAME TEXT`")
                _check_length(line)
        elif line:
            directives.append((number, line))
    names = regex.compile("|".join(map(regex.escape, sorted(macros, key=len, reverse=True))) or "(?!)")
    for number, line in directives:
        with at_line(name, number):
            line = _expand(line, names, macros)
        yield number, line


def _expand(line: str, names: "regex.Pattern[str]", macros: dict[str, str]) -> str:
    for _ in range(MAX_MACRO_DEPTH + 1):
        _check_length(line)
        line, count = names.subn(lambda macro: macros[macro[0]], line)
        if not count:
            return line
    raise LimitError(f"macros are nested more than {MAX_MACRO_DEPTH} deep; look for one that uses itself")


def _check_length(line: str) -> None:
    if len(line) > MAX_LINE_LENGTH:
        raise LimitError(f"the line, with its macros, is over {MAX_LINE_LENGTH:,} characters; shorten it")


def _first_word(line: str) -> tuple[str, str]:
    first, rest, *_ = *line.split(maxsplit=1), "", ""
    return first, rest
