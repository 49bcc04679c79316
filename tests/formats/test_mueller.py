"""The entries here are invented, in the notation of Mueller's dictionary."""

import string

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import DEFINITION, EXAMPLE, MARGINAL, PARTS_OF_SPEECH, Article, Inflection, Skip
from mtlookup.formats import mueller
from mtlookup.formats.options import ReadOptions

DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
ZORB = """zorb
   _I  [zɔ:b]
      1. _n. (_pl. zorbim)
         1) шар, мяч; _перен. планЕта
         2) _ам. _мор. _уст. буй (на реке); zorb line трос бУя
         3) _attr. шаровОй; Z. of Ages Вечный шар; to hold the zorb
            а) прАвить;
            б) _разг. вАжничать; to drop the zorb сдАться
      2. _v. (zarb - zorben)
         1) катИть(ся) (on); zorb off
            а) укатИть;
            б) _жарг. удрАть
   _II [zɔ:b] _a. крУглый {см. тж. round 1}
"""


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    index = tmp_path_factory.mktemp("mueller") / "mueller.index"

    def number(value):
        return "".join(DIGITS[value >> shift & 63] for shift in (18, 12, 6, 0))

    def read(*entries, kind=Article):
        bodies = [entry.encode() for entry in entries]
        index.with_suffix(".dict").write_bytes(b"".join(bodies))
        index.write_text(
            "".join(
                f"entry{place}\t{number(sum(map(len, bodies[:place])))}\t{number(len(body))}\n"
                for place, body in enumerate(bodies)
            )
        )
        return [record for record in mueller.read(index, ReadOptions()) if isinstance(record, kind)]

    return read


def plain(article):
    return article.translation.replace("\u0301", "")


def test_the_outline_gives_parts_of_speech_subjects_senses_and_positions(read):
    assert [(a.text, plain(a), a.pos, a.subject, a.sense, a.position) for a in read(ZORB)] == [
        ("zorb", "шар", "NOUN", "general", 0, 0),
        ("zorb", "мяч", "NOUN", "general", 0, 1),
        ("zorb", "планета", "NOUN", "figurative", 0, 2),
        ("zorb", "буй", "NOUN", "maritime", 1, 0),
        ("zorb line", "трос буя", "NOUN", "maritime", 0, 0),
        ("zorb", "шаровой", "ADJ", "general", 2, 0),
        ("Zorb of Ages", "Вечный шар", "NOUN", "general", 0, 0),
        ("to hold the zorb", "править", "VERB", "general", 0, 0),
        ("to hold the zorb", "важничать", "VERB", "colloquial", 1, 0),
        ("to drop the zorb", "сдаться", "VERB", "general", 0, 0),
        ("zorb", "катить", "VERB", "general", 3, 0),
        ("zorb", "катиться", "VERB", "general", 3, 1),
        ("zorb off", "укатить", "VERB", "general", 0, 0),
        ("zorb off", "удрать", "VERB", "slang", 1, 0),
        ("zorb", "круглый", "ADJ", "general", 4, 0),
    ]


def test_further_labels_and_brackets_are_notes(read):
    found = {plain(article): (article.note, article.flags) for article in read(ZORB)}
    assert found["буй"] == ("американское; устаревшее; на реке", MARGINAL)
    assert found["катиться"] == ("on", 0)
    assert read("zorb\n _v. вЕрить (to zorb кому-л.)")[0].note == "to - кому-л."


@pytest.mark.parametrize(
    ("source", "stressed"),
    [
        ("дорОга", "доро\u0301га"),
        ("Облако", "о\u0301блако"),
        ("зелЁный", "зелёный"),
        ("МосквА", "Москва\u0301"),
        ("ЕврОпа", "Евро\u0301па"),
        ("Англия", "А\u0301нглия"),
        ("флаг США", "флаг США"),
        ("нА год", "на год"),
        ("дoрOга", "доро\u0301га"),  # with Latin twins
    ],
)
def test_stress(read, source, stressed):
    assert read(f"zorb\n _n. {source}")[0].translation == stressed


@pytest.mark.parametrize(
    ("source", "translations"),
    [
        ("_n. тот, кто кАтит", "тот, кто катит"),
        ("_n. шар, летЯщий по нЕбу, мяч", "шар, летящий по небу|мяч"),
        ("_n. шар, в котОром катАются", "шар, в котором катаются"),
        ("_n. шар, летАющая тарЕлка", "шар|летающая тарелка"),
        ("_n. сУмка для мячЕй, ракЕток", "сумка для мячей|сумка для ракеток"),
        ("_n. кОжаный, резИновый мяч", "кожаный мяч|резиновый мяч"),
        ("_n. (надувнОй) шар", "шар|надувной шар"),
        ("_n. большОй (или крУпный) шар", "большой шар|крупный шар"),
        ("_n. мяч (игрУшка)", "мяч"),
        ("_n. крУглость и пр. {см. round}", "круглость"),
        ("_a. крУглый, похОжий на шар", "круглый|похожий на шар"),
        ("_v. игрАть мячОм, шАром", "играть мячом|играть шаром"),
        ("_v. дЕлать крУглым, глАдким", "делать круглым|делать гладким"),
        ("_v. бЫстро, лОвко катИть", "быстро катить|ловко катить"),
        ("_v. катИть, толкАя ногОй", "катить, толкая ногой"),
        ("_v. вращАть (-ся)", "вращать|вращаться"),
        ("_v. катить, толкать", "катить|толкать"),
        ("_prep. указывает на движение по кругу вокрУг, у", "вокруг|у"),
        ("_prep. направление к", "к"),
        ("_n. шар (большой", "шар большой"),
    ],
)
def test_what_separates_translations(read, source, translations):
    assert [plain(article) for article in read(f"zorb\n {source}")] == translations.split("|")


@pytest.mark.parametrize(
    ("source", "pairs"),
    [
        ("to roll (или to push) a zorb игрАть", "to roll a zorb=играть|to push a zorb=играть"),
        ("to spin a zorb (a top) игрАть", "to spin a zorb=играть|to spin a top=играть"),
        ("red (blue) zorb крАсный (сИний) шар", "red zorb=красный шар|blue zorb=синий шар"),
        ("on a zorb (and all) крУгом", "on a zorb=кругом|on a zorb and all=кругом"),
        ("to be a zorb (for) служИть", "to be a zorb=служить"),
        ("(to be) in a zorb внутрИ", "in a zorb=внутри|to be in a zorb=внутри"),
        ("zorb game(s) игрА", "zorb game=игра|zorb games=игра"),
        ("zorb ride, zorb trip спуск", "zorb ride=спуск|zorb trip=спуск"),
        ("zorb ride, _ам. zorb trip спуск", "zorb ride=спуск|zorb trip=спуск"),
        ("to roll a zorb катИть, толкАть мяч", "to roll a zorb=катить мяч|to roll a zorb=толкать мяч"),
        ("no zorb, no game _посл. нет мячА, нет игрЫ", "no zorb, no game=нет мяча, нет игры"),
        ("мяч (детский) zorb ride спуск", "zorb ride=спуск"),
        ("мяч (тж. zorb ball)", "zorb ball=мяч"),
    ],
)
def test_the_readings_of_a_phrase(read, source, pairs):
    articles = read(f"zorb\n _n. шар; {source}")
    assert [f"{a.text}={plain(a)}" for a in articles if a.text != "zorb"] == pairs.split("|")


@pytest.mark.parametrize(
    ("entry", "forms"),
    [
        (ZORB, "zorb NOUN zorbim Plur|zorb VERB zarb Fin|zorb VERB zorben Part"),
        ("zarb\n _p. и _p-p. от zorb I, 2", "zorb VERB zarb Fin|zorb VERB zarb Part"),
        ("zorbix\n _n. (_pl. -ices, -es [ɪz]) шар", "zorbix NOUN zorbices Plur|zorbix NOUN zorbixes Plur"),
        ("zorbasis\n _n. (_pl. ses) шар", "zorbasis NOUN zorbases Plur"),
        ("zorby\n _a. (zetter - zest) крУглый", "zorby ADJ zetter Cmp|zorby ADJ zest Sup"),
        ("zeth\n 3-е л. ед. ч. настоящего времени гл. to zorb", "zorb VERB zeth Fin"),
        ("zorb\n _v. (of) дУмать", ""),
    ],
)
def test_inflections(read, entry, forms):
    found = read(entry, kind=Inflection)
    assert "|".join(f"{f.lemma} {f.pos} {f.form} {f.feats.rpartition('=')[2]}" for f in found) == forms


@pytest.mark.parametrize(
    ("reference", "translations", "target"),
    [
        ("= zorb II", "круглый", "zorb"),
        ("= zorb I, 1, 2", "буй", "zorb"),
        ("_v. см. zorb", "катить|катиться", "zorb"),
        ("[s], sorbed [s] _ам. = zorb II", "круглый", "zorb"),
        ("= zorb-line", "трос буя", "zorb-line"),
        ("= zarb not", "не катить", "zarb not"),
        ("= zorb _n.\n 1) сфЕра\n 2) глОбус", "сфера|глобус", "zorb"),
    ],
)
def test_cross_references(read, reference, translations, target):
    found = [article for article in read(f"sorb\n {reference}", ZORB) if article.text == "sorb"]
    assert [plain(article) for article in found] == translations.split("|")
    assert {article.synonyms for article in found} == {(target,)}


def test_spellings_share_an_entry_and_a_missing_part_of_speech_comes_from_the_translation(read):
    found = read("zorb, zorbe\n 1) сфЕра\n 2) дОбрая душА")
    assert {(article.text, article.pos) for article in found} == {("zorb", "NOUN"), ("zorbe", "NOUN")}


def test_what_gives_nothing_is_skipped_with_its_reason(read):
    entries = (
        "_мор.\n nautical морскОй",
        "ping\n = pong",
        "pong\n = ping",
        "mute\n _n.",
        "big\n" + "я" * 50_001,
    )
    entries += "list\n" + "да, " * 200, "echo\n" + "= echo; " * 41
    assert sorted((skip.line, skip.reason) for skip in read(*entries, kind=Skip)) == [
        (2, "ping: refers to `pong`, which has no translation"),
        (3, "pong: refers to `ping`, which has no translation"),
        (4, "mute: has no translation"),
        (5, "entry4: is longer than 50000 characters"),
        (6, "entry5: has a clause longer than 600 characters"),
        (7, "entry6: has more than 40 cross-references"),
    ]


@pytest.mark.parametrize(
    ("phrase", "flags"),
    [
        ("a bad zorb плохОй шар", EXAMPLE),
        ("to paint a zorb крАсить шар", EXAMPLE),
        ("the zorb you mention упомЯнутый шар", EXAMPLE),
        ("he lost his zorb он растерЯлся", EXAMPLE),
        ("the zorb burst open мяч лОпнул", EXAMPLE),
        ("the zorb землЯ", EXAMPLE),
        ("to be in быть дОма", EXAMPLE),
        ("bad zorb неудАча", 0),
        ("bad zorb _спорт. плохОй шар", 0),
        ("paint zorb шар с крАской", 0),
        ("to paint the zorb хвАстаться", 0),
        ("by the zorb целикОм", 0),
        ("to zorb up округлИть", 0),
        ("every zorb has two sides _посл. всЁ слОжно", 0),
        ("шар, в котОром катАются с гор", DEFINITION),
        ("род игрЫ", DEFINITION),
    ],
)
def test_illustrations_and_definitions_are_flagged(read, phrase, flags):
    words = "bad\n _a. плохОй", "paint\n 1. _n. крАска\n 2. _v. крАсить"
    assert read(*words, f"zorb\n _n. шар; {phrase}")[-1].flags == flags


SCRAPS = st.sampled_from([*"()[]{};,=_-.:! \n", "(или ", "\n 2) ", "\n а) ", "\n _II", "_pl. от ", " to ", "(ся)"])


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.tuples(st.integers(0, len(ZORB)), st.integers(0, 12), SCRAPS), max_size=10))
def test_a_damaged_entry_gives_only_sound_articles(read, edits):
    entry = ZORB
    for place, length, scrap in edits:
        entry = entry[:place] + scrap + entry[place + length :]
    for article in read(entry):
        assert article.pos in PARTS_OF_SPEECH
        for side in article.text, article.translation:
            assert side
            assert side == " ".join(side.split())


@pytest.mark.parametrize("translation", ["что-л., сдЕланное нАспех", "шар, богАтый узОрами", "шар, твЁрдый как кАмень"])
def test_an_attribute_after_a_comma_stays_with_its_noun(read, translation):
    assert [plain(a) for a in read(f"zorb\n   [zɔ:b] _n. {translation}\n")] == [translation.lower()]


def test_the_pronunciation_of_a_plural_is_no_note(read):
    assert [a.note for a in read("zorb\n   [zɔ:b], _pl. [zɔ:bz] _n.\n      1) шар\n      2) буй\n")] == [
        None,
        None,
    ]


def test_a_lost_semicolon_before_a_hyphenated_phrase(read):
    found = read("zorb-like\n   _a. крУглый (о кАмне и т.п.) zorb-like stone валУн\n")
    assert [(a.text, plain(a)) for a in found] == [("zorb-like", "круглый"), ("zorb-like stone", "валун")]
