from mtlookup.morphemes import MorphemeResult
from mtlookup.morphemes.interlinear import column, html_line


def test_both_lines_have_the_same_hyphens():
    result = MorphemeResult("re-do", ("re-.do:v: [re-:mrph:AGAIN do:v:что-то]",))
    assert column(result) == ["re-do", "re-do", "AGAIN-что.то"]


def test_the_morphemes_of_an_entry_are_shown_if_all_are_glossed():
    result = MorphemeResult("ab", ("ab:n:x [a:v:y b:mrph:Z]", "ab:n:x [a:: b::]", "ab:v:x"))
    assert column(result, every_parse=True) == ["ab", "a-b", "y-Z", "ab", "x"]


def test_control_characters_and_markup_stay_text():
    cells = column(MorphemeResult("a", ("a::<b>\x1b&",)))
    assert cells == ["a", "a", "<b> &"]
    assert "<span>&lt;b&gt; &amp;</span>" in html_line([cells])
