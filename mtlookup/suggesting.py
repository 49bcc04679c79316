"""`suggest`, and what a failed look-up offers."""

from mtlookup.detection import detect_direction
from mtlookup.morphology.suggestions import in_other_layout
from mtlookup.text.normalise import unstressed
from mtlookup.view import Route, View


def meant(view: View, query: str, route: Route) -> list[str]:
    """Queries near a failed one that would find something."""
    found = []
    for lang in dict.fromkeys((route.from_lang, route.to_lang)):
        if retyped := in_other_layout(view.analysers[lang], unstressed(query)):
            found.append(retyped)
    return [
        text for text in found if view.finder(Route(*detect_direction(view, text, None, None))).groups(text)
    ]
