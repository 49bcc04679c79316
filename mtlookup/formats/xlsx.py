"""Excel workbooks. Each visible sheet is a glossary of its own."""

import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime, time
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO, Final

import openpyxl
from defusedxml import DefusedXmlException
from openpyxl.cell import WriteOnlyCell

from mtlookup.article import Article, Skip
from mtlookup.errors import Error, InputError, LimitError
from mtlookup.formats import exact_table
from mtlookup.formats.files import open_binary, replacing
from mtlookup.formats.limits import MAX_COLUMNS, check_expansion, check_limit
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.table import Row, read_table
from mtlookup.formats.xml_stream import writable

MAX_SHEET_ROWS: Final = 1_048_576  # Excel's own limits
MAX_CELL_CHARS: Final = 32_767
_ESCAPE_LOOKALIKE: Final = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel reads `_x000D_` as a character's code

# openpyxl warns of styles and extensions that it drops, none of which holds text.
warnings.filterwarnings("ignore", module="openpyxl")


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    with open_binary(path) as stream, closing(_open_workbook(path.name, stream)) as workbook:
        with _reading(path.name):
            sheets = workbook.worksheets
        refusals: list[InputError] = []
        found = False
        for sheet in sheets:
            name = path.name if len(sheets) == 1 else f"{path.name}[{sheet.title}]"
            if sheet.sheet_state != "visible":
                yield Skip(name, 1, "a hidden sheet")
                continue
            try:
                for item in read_table(name, _rows(name, sheet), options):
                    found = found or isinstance(item, Article)
                    yield item
            except (LimitError, _DamageError):
                raise
            except InputError as error:  # a cover sheet or a legend must not stop the import
                refusals.append(error)
                yield Skip(name, 1, str(error).removeprefix(f"{name}: "))
        if refusals and not found:
            raise refusals[0]


def write(path: Path, articles: Iterable[Article]) -> int:
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet("Glossary")
    sheet.freeze_panes = "A2"
    for column in "ABG":
        sheet.column_dimensions[column].width = 40
    count = 0
    with replacing(path) as stream:
        with closing(sheet):
            for count, row in enumerate(chain([exact_table.HEADER], map(exact_table.row_of, articles))):
                if count >= MAX_SHEET_ROWS or max(map(len, row)) > MAX_CELL_CHARS:
                    raise LimitError(
                        f"{path.name}: a sheet holds {MAX_SHEET_ROWS:,} rows and a cell "
                        f"{MAX_CELL_CHARS:,} characters at most; export as TSV"
                    )
                sheet.append([_text_cell(sheet, text) if text else None for text in row])
        workbook.save(stream)
    return count


def _text_cell(sheet: Any, text: str) -> Any:
    text = _ESCAPE_LOOKALIKE.sub("_x005F_", writable(text))
    if not text.startswith(("=", "+", "-", "@", "#")):
        return text
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    cell.quotePrefix = True  # it stays text after an edit, too
    return cell


class _DamageError(InputError):
    """The workbook itself cannot be read, as opposed to a sheet that is no glossary."""


@contextmanager
def _reading(name: str) -> Iterator[None]:
    """openpyxl has no error of its own for a damaged file, and raises whatever it runs into."""
    try:
        yield
    except Error:
        raise
    except Exception as error:
        if isinstance(error.__cause__ or error, DefusedXmlException):
            raise LimitError(f"{name}: declares XML entities, which is not allowed; save it again") from None
        raise _DamageError(f"{name}: not a sound XLSX workbook; unpack it, or save it as XLSX or CSV") from error


def _open_workbook(name: str, stream: BinaryIO) -> Any:
    with _reading(name):
        with zipfile.ZipFile(stream) as archive:  # zipfile never reads past a member's stated size
            check_expansion(name, stream.seek(0, 2), sum(member.file_size for member in archive.infolist()))
        return openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)


def _rows(name: str, sheet: Any) -> Iterator[Row]:
    with _reading(name):
        sheet.reset_dimensions()  # the stated ones are often wrong
        for number, cells in enumerate(sheet.iter_rows(), 1):
            check_limit(name, number, "rows", number, MAX_SHEET_ROWS)
            yield (
                number,
                ["" if cell.data_type == "e" else _cell_text(cell.value) for cell in cells[:MAX_COLUMNS]],
            )


def _cell_text(value: object) -> str:
    match value:
        case None:
            return ""
        case str():
            return re.sub("_x(000D|005F)_", lambda code: chr(int(code[1], 16)), value)
        case bool():
            return str(value).lower()
        case float() if value.is_integer():
            return str(int(value))
        case datetime() if value.time() == time():
            return value.date().isoformat()
    return str(value)
