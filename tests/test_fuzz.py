"""A short, seeded run of tools/fuzz.py."""

from itertools import islice

import pytest

from mtlookup.article import Skip
from tools import fuzz


@pytest.mark.filterwarnings("ignore:::openpyxl.reader.workbook")
@pytest.mark.parametrize("name", fuzz.TARGETS)
def test_the_sample_is_read_and_its_mutations_are_read_or_refused(dictionary, tmp_path, name):
    target = fuzz.TARGETS[name]
    found = target.parse(fuzz.saved(target.pack(target.sample()), tmp_path), dictionary)
    assert any(not isinstance(item, Skip) for item in found)
    assert [fault.kind for fault in islice(fuzz.attempts(target, dictionary, 1), 20) if fault] == []


def test_a_crash_is_reported(dictionary):
    target = fuzz.TARGETS["tsv"]._replace(parse=lambda path, _: {}[path])
    assert next(fuzz.attempts(target, dictionary, 1)).kind.startswith("KeyError at ")
