"""Universal Dependencies features, as a mapping that cannot change."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NoReturn


class Feats(dict[str, str]):
    """`{"Case": "Gen", "Number": "Sing"}`, whose `str` is `Case=Gen|Number=Sing`. Analyses share these objects."""

    __slots__ = ("_hash",)

    def __init__(self, pairs: Mapping[str, str] | Iterable[Sequence[str]] = ()) -> None:
        super().__init__(pairs)  # type: ignore[arg-type]
        self._hash = hash(frozenset(self.items()))

    def __hash__(self) -> int:  # type: ignore[override]
        return self._hash

    def __str__(self) -> str:
        return join_feats(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Feats, (dict(self),)

    def _refuse(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("features cannot be changed; copy them with dict()")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse


NO_FEATS = Feats()


@lru_cache(maxsize=20_000)
def parse_feats(text: str) -> Feats:
    """Read `Case=Gen|Number=Sing`. Raises ValueError for a pair that has no `=`."""
    return Feats(sorted(pair.split("=", 1) for pair in text.split("|") if pair))


def join_feats(feats: Mapping[str, str]) -> str:
    return "|".join(f"{name}={value}" for name, value in sorted(feats.items()))
