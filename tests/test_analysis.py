def test_smoke(dictionary, run):
    assert dictionary.analyze("стола").analyses[0].lemma == "стол"
    assert "бросать" in run("gave up").stdout
