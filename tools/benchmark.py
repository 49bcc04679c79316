"""Speed and memory beside peers: `python tools/benchmark.py [NAME...]`. It prints rows of a Markdown table."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import click
from benchmarks import growth, serving, speed
from benchmarks.support import Row

import mtlookup

Benchmark = Callable[[Path, Path], Iterator[Row]]


def serve(db: Path, scratch: Path) -> Iterator[Row]:
    figures = serving.measure(db)
    rate, errors, early, late = (
        figures[name] for name in ("lookups_per_second", "errors", "memory_early_mb", "memory_late_mb")
    )
    measured = f"{rate:.0f} a second, {errors:.0f} errors"
    yield Row("Look-ups by 50 clients for 30 s", measured, "at least 500, no error", rate >= 500 and not errors)
    yield Row(
        "The server's memory",
        f"{early:.0f} MB after 10 s, {late:.0f} MB at the end",
        "within 15%",
        late <= 1.15 * early,
    )


BENCHMARKS: dict[str, Benchmark] = {
    benchmark.__name__: benchmark
    for benchmark in (
        *(speed.analysis, speed.text, speed.start, speed.jobs, speed.scaling, serve),
        *(growth.add, growth.setup, growth.german, growth.millions),
    )
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice([*BENCHMARKS, "imports"]))
@click.option("--db", help="A database that `mtlookup setup` made. It is not changed.")
@click.option("--glossary", type=click.Path(exists=True, path_type=Path), help="An en-ru TSV for `imports`.")
def main(names: tuple[str, ...], db: str | None, glossary: Path | None) -> None:
    """Run the named benchmarks, or all of them, which takes about half an hour."""
    benchmarks = BENCHMARKS | ({"imports": partial(growth.imports, glossary=glossary)} if glossary else {})
    if "imports" in names and not glossary:
        raise click.UsageError("`imports` needs --glossary")
    with mtlookup.open(db) as dictionary:
        path = Path(dictionary.info().path)
    for name in names or benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            for work, measured, target, is_met in benchmarks[name](path, Path(scratch)):
                verdict = "" if is_met is None else "met" if is_met else "**not met**"
                print(f"| `{name}` | {work} | {measured} | {target} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
