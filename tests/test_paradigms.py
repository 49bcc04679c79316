"""The user's own paradigms: importing, exporting, removing and keeping them."""

from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import mtlookup
from mtlookup.formats import registry
from tests import small
from tests.formats.glossaries import saved

SAMPLE = Path(__file__).parent.parent / "samples" / "paradigms.txt"
ZOOM = "@language ru\nзум NOUN Gender=Masc\n  зум Case=Nom|Number=Sing\n  зу́ма Case=Gen|Number=Sing\n"
LEXEME = '<stem UID="зум" lexemID="1"/>\n<lexeme uid="1" class="noun" paradigmID="p" schemaID="s"/>\n'
PARADIGM = '<paradigm uid="p"><f case="nominative"><flex ID=""/></f><f case="genitive"><flex ID="а"/></f></paradigm>'
SCHEMA = '<schema uid="s"><f><flex/></f><f><flex><pos id="2"/></flex></f></schema>'


@pytest.fixture
def load(scratch, tmp_path):
    def load(content, name="mine.txt", **options):
        return scratch.import_file(saved(tmp_path, name, content), **options)

    return load


def xml(*parts):
    return f'<morphology lang="ru">\n{"".join(parts)}</morphology>'


def first(dictionary, word, lang="ru"):
    return dictionary.analyze(word, lang).analyses[0]


def glosses(dictionary, text, from_lang="ru"):
    return [segment.gloss for segment in dictionary.translate(text, from_lang).segments]


def forms(dictionary, word, lang="ru"):
    return [paradigm.forms for paradigm in dictionary.forms(word, lang).paradigms]


def test_the_sample_is_live_at_once(scratch, scratch_path):
    with mtlookup.open(scratch_path) as reader:
        assert first(reader, "вайбами").word_id is None
        assert scratch.import_file(SAMPLE)[:5] == ("paradigms.txt", 4, 0, 0, 0)
        found = first(reader, "вайбами")
    assert (found.lemma, found.guessed, found.stressed) == ("вайб", False, "ва́йбами")
    assert str(found.feats) == "Animacy=Inan|Case=Ins|Gender=Masc|Number=Plur"
    assert first(scratch, "нейросеткою")[5:8:2] == ("не\u0300йросе́ткою", 1)
    assert forms(scratch, "кринжово")[0][0].other_stresses == ("кри́нжово",)
    assert glosses(scratch, "вайбов") == ["vibe"]
    assert glosses(scratch, "yote", "en") == ["швырять"]
    assert "вайбами" in scratch.suggest("вайбамми", "ru").suggestions
    assert scratch.check().ok


def test_a_paradigm_replaces_a_guess_and_gives_it_back(scratch, load):
    scratch.add("zoom", "зум", "en", "ru", pos="NOUN")
    guess, guessed_forms = first(scratch, "зум"), forms(scratch, "зум")
    assert guess.guessed
    load(ZOOM + "  зумья́ Case=Nom|Number=Plur\n")
    assert [(a.word_id, a.guessed) for a in scratch.analyze("зум", "ru").analyses] == [(guess.word_id, False)]
    assert glosses(scratch, "зумья") == ["zoom"]
    assert scratch.remove(word="Зум") == 1
    assert forms(scratch, "зум") == guessed_forms
    assert glosses(scratch, "зум") == ["zoom"]
    assert scratch.check().ok


def test_a_paradigm_replaces_regular_forms(scratch, load):
    scratch.add("cactus", "кактус", "en", "ru", pos="NOUN")
    load("cactus NOUN\n  cactus Number=Sing\n  cacti Number=Plur\n")
    assert [[form.form for form in own] for own in forms(scratch, "cactus", "en")] == [["cactus", "cacti"]]
    assert glosses(scratch, "cacti", "en") == ["кактус"]


def test_a_listed_word_takes_stress_but_loses_no_form(scratch, load):
    before = forms(scratch, "рука")
    load("@language ru\nрука NOUN\n  руки́ Case=Gen\n  ру́ки Number=Plur\n")
    found = {(a.feats["Number"], a.stressed) for a in scratch.analyze("руки", "ru").analyses}
    assert found == {("Sing", "руки́"), ("Plur", "ру́ки")}
    assert [len(own) for own in forms(scratch, "рука")] == [len(before[0])]
    load("@language ru\nрука NOUN\n  руце Case=Loc\n")
    assert before[0] in forms(scratch, "рука")
    assert glosses(scratch, "руце") == ["hand"]
    assert scratch.remove(source="mine.txt") == 1
    assert forms(scratch, "рука") == before
    assert scratch.check().ok


@pytest.mark.parametrize("how", [{"word": "вайб", "lang": "ru"}, {"source": "paradigms.txt"}])
def test_removal_takes_the_words_translations_and_leaves_other_articles(scratch, how):
    scratch.add("good vibes", "хорошие вайбы", "en", "ru")
    scratch.import_file(SAMPLE)
    assert {a.lemma for a in scratch.analyze("вайбы", "ru").analyses} == {"вайб"}
    assert glosses(scratch, "хороших вайбов") == ["good vibes"]
    scratch.remove(**how)
    assert first(scratch, "вайбы").guessed
    assert not scratch.lookup("mood", "en").entries
    assert glosses(scratch, "хорошие вайбы") == ["good vibes"]
    assert scratch.check().ok


def test_only_the_users_words_can_be_removed(scratch, load):
    load(ZOOM)
    for how in {"word": "стол"}, {"word": "зума"}, {"word": ""}, {"word": "зум", "lang": "en"}:
        with pytest.raises(mtlookup.InputError, match="no lemma of your own"):
            scratch.remove(**how)


def test_importing_again_replaces_the_source_and_keeps_ids(scratch, load):
    load(ZOOM + "лол INTJ\n")
    word_id = first(scratch, "зум").word_id
    assert load(ZOOM + "  зумом Case=Ins\nкек INTJ\nкек INTJ\n")[1:5] == (1, 1, 1, 1)
    assert first(scratch, "зумом").word_id == word_id
    assert not scratch.analyze("лол", "ru").analyses
    assert "mine.txt has this word" in load("@language ru\nкек INTJ\n", "other.txt").skipped[0].reason
    assert load("lot\tлот\n").removed == 2
    assert not scratch.analyze("кек", "ru").analyses
    assert scratch.check().ok


def test_a_rebuild_restores_words_ids_and_stress(scratch, monkeypatch):
    monkeypatch.setattr("mtlookup.build.debian.INSTALLED", ())
    scratch.add("mood", "вайб", "en", "ru")
    scratch.add("with vibes", "с вайба́ми", "en", "ru")
    scratch.import_file(SAMPLE)
    before = [scratch.forms(word) for word in ("вайб", "нейросетка", "yeet")]
    for rebuild in False, True:
        with small.sources():
            scratch.setup(offline=True, rebuild=rebuild)
        assert [scratch.forms(word) for word in ("вайб", "нейросетка", "yeet")] == before
    scratch.remove(source="paradigms.txt")
    assert glosses(scratch, "вайб") == ["mood"]
    assert scratch.check().ok


@pytest.mark.parametrize("name", ["out.paradigms", "out.xml"])
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_a_whole_morphology_loads_back(scratch, tmp_path, name, lang):
    scratch.import_file(SAMPLE)
    count = scratch.export_file(tmp_path / name, lang)
    scratch.export_file(tmp_path / "before.paradigms", lang)
    assert count == next(info.words for info in scratch.info().languages if info.code == lang)
    scratch.remove(source="paradigms.txt")
    assert scratch.import_file(tmp_path / name).added == count
    scratch.export_file(tmp_path / "after.paradigms", lang)
    before, after = ((tmp_path / f"{when}.paradigms").read_text("utf-8") for when in ("before", "after"))
    assert sorted(after.splitlines()) == sorted(before.splitlines())
    assert scratch.check().ok


FEATS = st.fixed_dictionaries(
    {},
    optional={
        "Case": st.sampled_from(["Nom", "Gen", "Acc"]),
        "Number": st.sampled_from(["Sing", "Plur"]),
        "Animacy": st.sampled_from(["Anim", "Inan"]),
        "Gender": st.sampled_from(["Masc", "Fem"]),
    },
).map(lambda feats: "|".join(f"{name}={value}" for name, value in sorted(feats.items())))


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(["NOUN", "VERB", "ADJ", "_"]),
    st.lists(st.tuples(st.text("щыё", min_size=1, max_size=12), FEATS), min_size=1, max_size=8, unique=True),
)
def test_any_paradigm_is_synthesised_and_analysed_as_given(scratch, load, pos, given_forms):
    lemma = given_forms[0][0]
    load(f"@language ru\n{lemma} {pos}\n" + "".join(f" {form} {feats}\n" for form, feats in given_forms))
    word_id = first(scratch, lemma).word_id
    assert sorted((form.form, str(form.feats)) for form in forms(scratch, lemma)[0]) == sorted(given_forms)
    for form, feats in given_forms:
        assert (word_id, feats) in [(a.word_id, str(a.feats)) for a in scratch.analyze(form, "ru").analyses]


def test_unimorph(scratch, load):
    rows = [
        "гуглить\tгу́глю\tV;PRS;1;SG",
        "зум\tзуме\tN;ESS;SG",
        "гуглить\tбуду гуглить\tV;FUT;1;SG",
        "гуглить\tгугля\tV.CVB;PRS;LGSPEC1",
        "гуглить\tгуглит\tV;PRS;NOM(3,SG)",
    ]
    result = load("\n".join(rows), "rus")
    assert (result.added, [skip.line for skip in result.skipped]) == (2, [3])
    assert {form.stressed or form.form: str(form.feats) for form in forms(scratch, "гуглю")[0]} == {
        "гуглить": "",
        "гу́глю": "Number=Sing|Person=1|Tense=Pres|VerbForm=Fin",
        "гуглит": "Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
        "гугля": "Tense=Pres|UniMorph=LGSPEC1|VerbForm=Conv",
    }
    assert first(scratch, "зуме").feats == {"Case": "Loc", "Number": "Sing"}


def test_a_language_with_no_other_source(scratch, load):
    load("nyumba\tnyumbani\tN;LOC;SG\n", "words.tsv", from_lang="zu")
    assert first(scratch, "nyumbani", "zu").lemma == "nyumba"
    assert scratch.remove(word="nyumba") == 1
    assert scratch.check().ok


def test_xml_with_rmunits_names_alone(scratch, load):
    load(xml(SCHEMA, LEXEME, PARADIGM), "mine.xml")
    assert first(scratch, "зума")[1:6] == ("зум", "NOUN", {"Case": "Gen"}, False, "зу́ма")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("# mine\n\n@language ru\nлол INTJ\n", "paradigms"),
        ("зум NOUN\r\n\tзума\tCase=Gen\r\n", "paradigms"),
        ("\nwalk\twalked\tV;PST\n", "unimorph"),
        ("walk\tходить\tV;N\n", "tsv"),
        ("@mention\tупоминание\n", "tsv"),
    ],
)
def test_detection(tmp_path, content, expected):
    assert registry.detect(saved(tmp_path, "a.txt", content)) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (ZOOM + "  зуму Case=dat\n", ":5: cannot read the feature"),
        (ZOOM + "  зуму Dat\n", ":5: 'Dat' is no feature"),
        (ZOOM + "  Case=Dat\n", ":5: the form is missing"),
        (ZOOM + "  зуму Gender=Fem\n", ":5: Gender is both"),
        (ZOOM + "  зум\u0301у Case=Dat\n", ":5: .* on a consonant"),
        (ZOOM + "  -у Case=Dat\n", ":5: '-у' is no word"),
        (ZOOM + f"  {'у' * 61}\n", ":5: a form has at most 60"),
        (ZOOM + "зуму Case=Dat\n", ":5: a lemma needs its part of speech"),
        (ZOOM + "лол WORD\n", ":5: unknown part of speech"),
        (ZOOM + "@lang en\n", ":5: unknown setting"),
        (ZOOM + "лол INTJ = 笑\n", ":5: .* --to"),
        (ZOOM + "".join(f"  зум{n}\n" for n in range(5000)), ":2: a word has at most"),
        ("@language ru\n  зум\n", ":2: a form comes before"),
        ("@language ru\n", " has no paradigms"),
        ("σπίτι NOUN\n  σπίτια Number=Plur\n", ":1: .* --from"),
        ("зум\tзума\tN;GEN;SG\nзум\tзуму\n", ":2: write a lemma"),
        ("зум\tзума\tN;GEN;SG\nзум\tзуму\tDAT\n", ":2: .* no part of speech"),
        (xml(LEXEME, PARADIGM), ":3: there is no schema 's'"),
        (xml(LEXEME, PARADIGM, SCHEMA, SCHEMA), ":4: there is a second schema"),
        (xml(LEXEME, PARADIGM, SCHEMA.replace('"2"', '"3"')), ":3: .* no vowel"),
        (xml(LEXEME, PARADIGM, SCHEMA.replace('"2"', '"two"')), ":4: .* no number"),
        (xml(LEXEME, PARADIGM, SCHEMA.replace("<flex/>", "")), ":3: the schema has 1 forms"),
        (xml(LEXEME, PARADIGM.replace('ID=""', 'ID="" nestedID="q"')), ":4: nested"),
    ],
    ids=lambda value: value[:20].encode("ascii", "ignore").decode(),
)
def test_a_bad_line_is_named_and_changes_nothing(scratch, load, content, message):
    load("@language ru\nкек INTJ\n")
    before = scratch.info()._replace(size=0)
    with pytest.raises(mtlookup.InputError, match=f"^mine.txt{message}"):
        load(content)
    assert scratch.info()._replace(size=0) == before
    assert first(scratch, "кек").word_id


def test_the_commands(run, scratch_path, tmp_path):
    out = tmp_path / "my-paradigms.txt"
    assert "4 added" in run("import", SAMPLE, db=scratch_path).stdout
    assert "choose one with --from" in run("export", out, "--source", SAMPLE.name, db=scratch_path).stderr
    assert run("export", out, "--source", SAMPLE.name, "--from", "en", db=scratch_path).returncode == 0
    assert "yeet\tVERB\t= швырять\n" in out.read_text("utf-8")
    assert run("remove", "--word", "yeet", "--lang", "en", db=scratch_path).stdout == "Removed: 1\n"


@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_the_format_is_known_with_any_line_ends(tmp_path, end):
    (tmp_path / "words.txt").write_bytes(SAMPLE.read_bytes().replace(b"\n", end.encode()))
    assert registry.detect(tmp_path / "words.txt") == "paradigms"
