import re
from pathlib import Path

import pytest

from mtlookup import tables, wording
from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.server import web
from mtlookup.server.web import layout, limits
from mtlookup.server.web.labels import LABELS
from tests.server.web_client import client_of, content, link_named, text_of

MARKUP = '<"&">'


@pytest.fixture(scope="module")
def served(dictionary):
    with client_of(dictionary) as opened:
        yield opened


@pytest.fixture
def client(served):
    served.cookies.clear()
    return served


def test_a_word_gives_a_row_a_subject_and_then_phrases(client):
    said = content(client.get("/?q=bills"))
    assert "bill noun bills: plural general счёт; законопроект zoology клюв" in said
    assert "Phrases bill of lading maritime коносамент" in said


def test_a_translation_leads_to_the_reverse_look_up(client):
    page = client.get(link_named(client.get("/?q=bill"), "клюв"))
    assert "клюв noun zoology bill" in content(page)


def test_the_filter_keeps_one_subject_and_offers_the_others(client):
    page = client.get(link_named(client.get("/?q=bill"), "maritime"))
    assert "коносамент" in content(page)
    assert "клюв" not in content(page)
    assert "клюв" in content(client.get(link_named(page, "zoology")))


def test_phrases_come_in_pages(client, monkeypatch):
    monkeypatch.setattr(layout, "PAGE_OF_PHRASES", 1)
    first = client.get("/?q=make")
    second = client.get(link_named(first, "More phrases"))
    assert {"ошибку" in content(first), "ошибку" in content(second)} == {True, False}
    assert content(client.get(link_named(second, "Back to the article"))) == content(first)


def test_a_misspelt_word_gets_corrections(client):
    assert "Did you mean договор" in content(client.get("/?q=дагавор"))


def test_a_chosen_direction_holds_until_it_is_dropped(client):
    page = client.get("/?q=bill&dir=ru-en")
    assert "No article" in content(page)
    assert "клюв" in content(client.get(link_named(page, "Detect the direction")))


def test_a_text_is_glossed_and_a_gapped_phrase_is_one_unit(client):
    units = re.findall(r'data-unit="(\d+)">(.*?)</a>', client.get("/?q=She gave it up.").text)
    assert [(number, text_of(unit)) for number, unit in units] == [
        ("1", "She она"),
        ("2", "gave бросать"),
        ("3", "it это"),
        ("2", "up. ←"),
    ]


def test_a_preferred_subject_changes_the_gloss(client):
    assert "bill клюв" in content(client.get("/translate?q=the big bill&prefer=zoology"))


def test_forms_are_tables_with_the_stressed_letter_marked(client):
    page = client.get("/forms?q=ковра")
    assert 'ков<em class="stress">ё</em>р' in page.text
    assert "genitive ковра ковров" in content(page)


def test_a_plural_without_gender_stands_beside_the_genders(dictionary):
    past = next(table for table in tables.tables(dictionary.forms("читать").paradigms[0]) if table.title == "past")
    rows = [[(cell.forms[0].form, cell.rows) for cell in cells] for _, cells in layout.table_rows(past)]
    assert rows == [[("читал", 1), ("читали", 3)], [("читала", 1)], [("читало", 1)]]


@pytest.mark.parametrize(
    ("typed", "offered"), [("budg", "budget"), ("bill o", "bill of lading"), ("gave u", "give up")]
)
def test_words_and_phrases_are_completed(client, typed, offered):
    assert offered in client.get("/complete", params={"q": typed}).json()


def test_sources_are_credited(client, dictionary):
    info, said = dictionary.info(), content(client.get("/about"))
    credits = [*info.sources, *(credit for language in info.languages for credit in language.data)]
    assert [credit for credit in credits if credit.name not in said or credit.licence not in said] == []


def test_the_language_and_the_theme_are_remembered(client):
    assert "зоология" in content(client.get("/?q=bill", headers={"accept-language": "de, ru-RU;q=0.8, en;q=0.5"}))
    page = client.get(link_named(client.get("/?q=bill&theme=dark"), "Русский"))
    assert page.url.query == b"q=bill"
    assert '<html lang="ru" data-theme="dark">' in client.get("/about").text


def test_every_label_has_its_russian(dictionary):
    templates = "".join(path.read_text("utf-8") for path in Path(web.__file__).parent.glob("templates/*"))
    labels = [label for _, label in re.findall(r"\bt\(([\"'])(.*?)\1\)", templates)]
    russian = LABELS["ru"]
    shown = [*map(russian, labels), *(russian(wording.part_of_speech(tag)) for tag in PARTS_OF_SPEECH)]
    for word in ("читать", "хороший", "рука", "be", "good", "she"):
        for paradigm in dictionary.forms(word).paradigms:
            shown += [russian.grammar(form.feats) for form in paradigm.forms]
            for table in tables.tables(paradigm):
                shown += map(russian.heading, (table.title, *table.columns, *dict(table.rows)))
    assert len(labels) > 50
    assert {label for label in shown if re.search("[A-Za-z]", label.replace("--token", ""))} == set()


@pytest.mark.parametrize("path", ["/", "/lookup", "/translate", "/forms", "/complete"])
@pytest.mark.parametrize("query", ["", " \r\n", "?!", "\x00", "12", "{0} {", "🙂 漢字", "a" * 400, "e\u0301 ё" * 9])
def test_odd_queries_get_a_page(client, path, query):
    assert client.get(path, params={"q": query, "offset": "²"}).status_code == 200


def test_a_refused_text_stays_in_the_box(client):
    text = "go " * (limits.MAX_PAGE_TEXT // 3 + 1)
    page = client.get("/", params={"q": text})
    assert page.status_code == 413
    assert "20,000" in content(page)
    assert f"{text}</textarea>" in page.text


def test_the_form_adds_an_article_and_the_cross_removes_it(scratch):
    with client_of(scratch) as client:
        form = {"text": "steel hook", "translation": "крюк", "pair": "", "pos": "NOUN", "subject": "право"}
        page = client.post("/add", data=form)
        assert "steel hook noun law крюк" in content(page)
        question = client.get(re.search(r'class="remove" href="([^"]*)', page.text)[1].replace("&amp;", "&"))
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', question.text))
        assert "No article" in content(client.post("/remove", data=hidden))
        assert client.get(question.url).status_code == 400


def test_a_refused_form_comes_back_as_it_was_typed(scratch):
    with client_of(scratch) as client:
        page = client.post("/add", data={"text": "steel hook", "translation": "", "note": "from the contract"})
    assert page.status_code == 400
    assert 'value="steel hook"' in page.text
    assert 'value="from the contract"' in page.text


def test_markup_from_users_and_dictionaries_stays_text(scratch):
    marked = f"hook {MARKUP}"
    article = scratch.add(marked, f"крюк {MARKUP}", "en", "ru", subject=MARKUP, note=MARKUP, source=MARKUP)
    scratch.add("hook", f"крюк {MARKUP}", "en", "ru", note=MARKUP)
    with client_of(scratch) as client:
        for path in ("/", "/lookup", "/translate", "/forms", "/add", "/about", "/remove", "/nowhere"):
            for query in (
                {"q": marked, "article": article},
                {"q": "hook", "text": MARKUP},
                {"q": MARKUP, "dir": MARKUP},
            ):
                page = client.get(path, params=query)
                assert page.status_code < 500
                assert MARKUP not in page.text
                assert "default-src 'none'" in page.headers["content-security-policy"]
        assert f"крюк {MARKUP} ({MARKUP})" in content(client.get("/?q=hook"))
