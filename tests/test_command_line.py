import json
from pathlib import Path

import pytest

import mtlookup
from mtlookup.cli import _COMMANDS

SAMPLES = Path(__file__).parents[1] / "samples"
RUSSIAN = "Они торгуют ценными бумагами.\nЗакон вступает в силу завтра.\n"


def test_bare_text_is_looked_up_or_translated(run):
    assert run("gave", "up").stdout.splitlines()[:2] == ["give up verb", "  general  бросать; отказываться"]
    assert run("She gave it up.").stdout == "She  gave     it   up.\nона  бросать  это  ←\n\n"


def test_a_page_has_a_row_a_subject_then_phrases(run):
    lines = run("lookup", "bills").stdout.splitlines()
    assert lines[:5] == ["bill noun", "  general  счёт; законопроект", "  zoology  клюв", "", "Phrases"]
    assert lines[5].split() == ["bill", "of", "lading", "[maritime]", "коносамент"]


def test_the_interlinear_wraps_and_has_no_colour_in_a_pipe(run):
    text = run("translate", "--tags", "She gave up the bill of lading. " * 5, env={"COLUMNS": "40"}).stdout
    assert max(map(len, text.splitlines())) <= 40 and "\x1b" not in text and "PST" in text


@pytest.mark.parametrize(
    ("arguments", "keys"),
    [
        (("lookup", "gave up"), "query from to entries phrases suggestions"),
        (("translate", "She gave it up."), "text from to segments"),
        (("analyze", "--lang", "ru", "стола"), "word analyses"),
        (("forms", "--lang", "ru", "стол"), "word paradigms"),
        (("suggest", "--lang", "ru", "дагавор"), "word suggestions"),
        (("info",), "format articles sources"),
    ],
)
def test_json_is_one_object_a_line(run, arguments, keys):
    (line,) = run(*arguments, "--format", "json").stdout.splitlines()
    assert json.loads(line).keys() >= set(keys.split())


def test_one_answer_for_each_input_line(run):
    for command in (["analyze", "--lang", "en"], ["translate", "--lines"]):
        lines = run(*command, "--format", "json", input="went\n\n🙂\r\nbill\u2028x").stdout.split("\n")[:-1]
        assert [next(iter(json.loads(line).values())) for line in lines] == ["went", "", "🙂", "bill\u2028x"]


def test_tsv_keeps_text_from_being_a_formula(run, scratch, scratch_path):
    scratch.add("sum", "=SUM(A1)", "en", "ru")
    done = run("translate", "--format", "tsv", "gave up sum zzz", db=scratch_path)
    assert done.stdout == "gave up\tgive up\tбросать\nsum\tsum\t'=SUM(A1)\nzzz\t\t\n"


def test_html_and_terminals_get_text_as_text(run):
    page = run("translate", "--format", "html", "<script>bill</script>").stdout
    assert "<script>" not in page and "счёт" in page
    assert "\x1b" not in run("translate", "bill \x1b[31m book").stdout


def test_conllu(run):
    blocks = run("translate", "--format", "conllu", "She gave it up. They went.").stdout.strip().split("\n\n")
    rows = [line.split("\t") for line in blocks[0].splitlines()[2:]]
    assert blocks[1].startswith("# sent_id = 2\n# text = They went.\n")
    assert [row[1] for row in rows] == ["She", "gave", "it", "up", "."] and {len(row) for row in rows} == {10}
    assert rows[1][2:4] == ["give", "VERB"] and "Phrase=give up" in rows[1][9]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251", "koi8-r", "cp866"])
def test_any_usual_encoding_and_line_end(run, encoding):
    data = RUSSIAN.replace("\n", "\r\n").encode(encoding)
    assert "ценными бумагами\tценная бумага\tsecurity\n" in run("translate", "--format", "tsv", input=data).stdout


def test_the_c_locale(run):
    done = run("lookup", "стола", env={"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"})
    assert done.stdout.startswith("стол noun")


@pytest.mark.parametrize("output", ["tsv", "conllu"])
def test_jobs_give_the_same_output_in_order(run, output):
    text = "".join(f"She gave bill {number} up. " for number in range(4_000))
    one, two = (run("translate", "--format", output, "--jobs", jobs, input=text).stdout for jobs in (1, 2))
    assert one == two and one.count("give up") >= 4_000


def test_a_grammar_glosses_what_the_dictionary_lacks(run):
    arguments = "translate", "--format", "tsv", "unbreakable"
    assert "ломать" not in run(*arguments).stdout
    assert "ломать" in run(*arguments, "--grammar", SAMPLES / "english.gram").stdout


def test_nothing_found_is_status_one(run):
    done = run("lookup", "agreemnet")
    assert (done.returncode, done.stdout) == (1, "") and "Did you mean: agreement?" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("lookup",), "QUERY"),
        (("lookup", "--from", "xx", "a"), "no dictionary for xx"),
        (("translate", "--file", "missing.txt"), "missing.txt"),
        (("analyze", "--lang", "Russian", "a"), "no language"),
        (("translate", "--strategy", "worst", "a"), "--strategy"),
    ],
)
def test_an_error_is_one_line_and_status_two(run, arguments, cause):
    done = run(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1) and cause in done.stderr


def test_help_version_and_completion(run):
    text = run("--help").stdout
    assert all(f"  {command} " in text for command in _COMMANDS)
    assert mtlookup.__version__ in run("--version").stdout
    asked = {
        "_MTLOOKUP_COMPLETE": "bash_complete",
        "COMP_WORDS": "mtlookup translate --str",
        "COMP_CWORD": "2",
    }
    assert run(env=asked).stdout.strip() == "plain,--strategy"
