"""The command line: a thin front end on `mtlookup.Dictionary`."""

import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

import mtlookup
from mtlookup.text.normalise import one_line

# Each command with the module that has it. Only the one that is run is imported.
_COMMANDS = {
    "lookup": "lookup",
    "translate": "translate",
    "analyze": "morphology",
    "forms": "morphology",
    "suggest": "suggest",
    "usage": "usage",
    "morphemes": "morphemes",
    "setup": "database",
    "import": "glossary",
    "export": "glossary",
    "add": "glossary",
    "remove": "glossary",
    "info": "database",
    "check": "database",
    "serve": "serve",
}
_BARE = "lookup", "text"
_OWN_FLAGS = ("--help", "-h", "--version")
_VALUED_FLAGS = ("--db", "--from", "--to", "--format", "--subject", "--prefer")
ERROR, INTERRUPTED = 2, 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS and cmd_name != _BARE[1]:
            return None
        module = import_module(f"{__name__}.{_COMMANDS.get(cmd_name, _BARE[0])}")
        command: click.Command = getattr(module, f"{cmd_name}_command")
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Options may stand before the command, and what names no command is text to look up."""
        at = 0
        while at < len(args) and args[at].partition("=")[0] in _VALUED_FLAGS:
            at += 1 if "=" in args[at] else 2
        if at < len(args) and args[at] in _COMMANDS:
            args = [args[at], *args[:at], *args[at + 1 :]]
        elif args and args[0] not in _OWN_FLAGS and not ctx.resilient_parsing:
            args = [_BARE[1], *args]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # click would exit with 1, which here means that nothing was found
            return _drop_output(0)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]}, invoke_without_command=True)
@click.version_option(mtlookup.__version__, prog_name="mtlookup")
@click.pass_context
def cli(ctx: click.Context) -> None:
    """An offline phrase dictionary that knows every inflected form.

    `mtlookup TEXT` looks up a word or phrase, and translates anything longer.
    """
    if ctx.invoked_subcommand is None:
        click.echo(ctx.get_help())


def run() -> None:
    _prepare_streams()
    try:
        status: Any = cli.main(prog_name="mtlookup", standalone_mode=False)
        sys.stdout.flush()
    except BrokenPipeError:
        status = _drop_output(0)
    except (click.Abort, KeyboardInterrupt):
        status = INTERRUPTED
    except click.UsageError as error:
        command = error.ctx.command_path.removesuffix(f" {_BARE[1]}") if error.ctx else "mtlookup"
        status = _fail(f"{error.format_message().rstrip('.')}; see `{command} --help`")
    except (mtlookup.Error, click.ClickException) as error:
        status = _fail(str(error))
    except OSError as error:
        status = _drop_output(_fail(f"{error.filename or 'input or output'}: {error.strerror or error}"))
    except MemoryError:
        status = _fail("out of memory; give the input in smaller parts")
    except Exception as error:
        if os.environ.get("MTLOOKUP_DEBUG"):
            raise
        remedy = "run `mtlookup check`, and if it passes, report what MTLOOKUP_DEBUG=1 prints"
        status = _fail(f"unexpected {type(error).__name__}: {error}; {remedy}")
    gc.freeze()  # or the last collection would free the caches one by one
    sys.exit(status if isinstance(status, int) else 0)


def _prepare_streams() -> None:
    """Files and pipes get UTF-8, whatever the locale; a terminal keeps its own encoding unless that is ASCII."""
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            keeps = stream.isatty() and stream.encoding.lower() not in ("ascii", "ansi_x3.4-1968")
            reconfigure(encoding=stream.encoding if keeps else "utf-8", errors="replace")
    if sys.getfilesystemencoding() == "ascii":
        sys.argv[1:] = [os.fsencode(argument).decode("utf-8", "replace") for argument in sys.argv[1:]]


def _fail(message: str) -> int:
    click.echo(f"mtlookup: {one_line(message)}", err=True)
    return ERROR


def _drop_output(status: int) -> int:
    """Keep the interpreter from flushing to a closed pipe or a full disk as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return status
