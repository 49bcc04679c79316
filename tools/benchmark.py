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
    for caches, figures in zip(("cold", "full"), serving.measure(db), strict=True):
        rate, errors = figures["lookups_per_second"], figures["errors"]
        measured = f"{rate:.0f} a second, {errors:.0f} errors"
        yield Row(f"50 clients for 30 s, caches {caches}", measured, "500, no error", rate >= 500 and not errors)
        early, late = figures["memory_early_mb"], figures["memory_late_mb"]
        yield Row("Its memory after 10 and 30 s", f"{early:.0f} and {late:.0f} MB", "steady", late <= 1.1 * early)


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
