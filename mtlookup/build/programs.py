"""Running the package managers that `setup` downloads through."""

import subprocess
from pathlib import Path
from typing import Final

COMMAND_TIMEOUT: Final = 300  # seconds


class Unavailable(Exception):
    """Why some data cannot be had. Whoever asked for it adds what to do."""


def run(program: str, *arguments: str, folder: Path | None = None) -> bytes:
    try:
        done = subprocess.run(
            (program, *arguments),
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=COMMAND_TIMEOUT,
        )
    except subprocess.TimeoutExpired as error:
        raise Unavailable(f"{program} did not finish in {COMMAND_TIMEOUT} seconds") from error
    if done.returncode:
        complaint = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise Unavailable(f"{program} failed ({complaint or f'status {done.returncode}'})")
    return done.stdout
