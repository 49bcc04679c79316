import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtlookup import LimitError
from mtlookup.languages.pattern import Element, Pattern, format_pattern, parse_pattern
from mtlookup.morphology import class_strings
from mtlookup.morphology.class_strings import SIK_MAX_END_NUMBER, SIK_NO_END
from mtlookup.morphology.keys import codec
from mtlookup.storage import articles, codes

ids = st.integers(1, codes.MAX_ID)
byte, short = st.integers(0, 0xFF), st.integers(0, 0xFFFF)
fields = st.text(st.characters(codec="utf-8", exclude_characters="\x1f"), max_size=20)
records = st.builds(articles.ArticleRecord, short, short, byte, byte, short, byte, byte, byte, *[fields] * 7)
ending_numbers = st.integers(0, 5) | st.integers(0, SIK_MAX_END_NUMBER)
cells = st.dictionaries(st.integers(0, 30), st.lists(ending_numbers, min_size=1, max_size=3))
nested = st.lists(st.integers(0, 5) | st.just(SIK_NO_END), max_size=4)


@given(byte, st.lists(st.builds(codes.Code, ids, short, short), max_size=5))
def test_a_stem_is_a_byte_and_seven_for_each_word(capitals, words):
    data = codes.pack_stem(capitals, words)
    assert len(data) == 1 + 7 * len(words)
    assert codes.unpack_stem(data) == (capitals, words)


@given(st.binary(max_size=30), short, st.lists(st.tuples(st.binary(max_size=30), short)), byte, byte, short)
def test_word(lemma, lgk, stems, frequency, flags, schema):
    word = codes.WordRecord(lemma, lgk, (*stems, (lemma[:3] + b"x", 1)), frequency, flags, schema)
    assert codes.unpack_word(codes.pack_word(word)) == word


@given(records, st.data())
def test_article_and_its_checksum(record, data):
    packed = articles.pack_article(record)
    assert articles.unpack_article(packed) == record
    assert articles.is_intact(packed)
    at = data.draw(st.integers(0, len(packed) - 1))
    assert not articles.is_intact(packed[:at] + bytes([packed[at] ^ 1]) + packed[at + 1 :])


@given(st.dictionaries(short, st.lists(ids.map(codes.pack_id), min_size=1)))
def test_postings(subjects):
    assert articles.unpack_postings(articles.pack_postings(subjects)) == subjects


def test_postings_of_more_articles_than_a_count_holds():
    subjects = {3: [codes.pack_id(number) for number in range(70_000)]}
    assert articles.unpack_postings(articles.pack_postings(subjects)) == subjects


@given(ids, ids)
def test_ids_sort_as_numbers(one, other):
    assert (codes.pack_id(one) < codes.pack_id(other)) == (one < other)


def test_ids_never_wrap():
    with pytest.raises(LimitError, match="ids"):
        codes.pack_id(codes.MAX_ID + 1)


@given(cells, nested)
def test_class_string(cells, nested):
    string = class_strings.pack_string(cells, nested)
    forms = [(slot, variant, ending) for slot in sorted(cells) for variant, ending in enumerate(cells[slot])]
    assert list(class_strings.walk(string)) == forms
    assert [sik for _, sik in class_strings.nested_siks(string)] == [s for s in nested if s != SIK_NO_END]


@given(cells, nested, ending_numbers)
def test_searching_a_string_agrees_with_walking_it(cells, nested, ending):
    string = class_strings.pack_string(cells, nested)
    walked = [(slot, variant) for slot, variant, own in class_strings.walk(string) if own == ending]
    assert list(class_strings.find(class_strings.own_signs(string), ending)) == walked


@given(st.lists(st.lists(short, max_size=6).map(tuple), max_size=6), st.integers(0, 1 << 200))
def test_blob_and_mask(strings, mask):
    blob = class_strings.pack_blob([class_strings.string_bytes(string) for string in strings])
    assert [class_strings.blob_string(blob, sik) for sik in range(class_strings.blob_length(blob))] == strings
    assert class_strings.unpack_mask(class_strings.pack_mask(mask)) == mask


@given(st.text(st.characters(codec="utf-8", exclude_characters="\\")), st.sampled_from(["cp1251", "utf-8"]))
def test_any_letter_survives_a_code_page(text, encoding):
    encode, decode = codec(encoding)
    assert decode(encode(text)) == text


signs = st.text("abя,=|", max_size=5)


@given(
    st.lists(st.builds(Element, st.sampled_from("=*^+"), signs, signs, signs, signs, st.just(())), min_size=1),
    signs,
)
def test_pattern(elements, tail):
    pattern = Pattern(tuple(elements), tail)
    assert parse_pattern(format_pattern(pattern)) == pattern
