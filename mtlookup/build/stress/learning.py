"""What `setup` does about stress. Articles count least, then tsnorm's list, and the user's paradigms most."""

from mtlookup.build.change import Change
from mtlookup.build.stress import tsnorm
from mtlookup.build.stress.articles import attested
from mtlookup.build.stress.carrying import CarriedStress
from mtlookup.build.stress.listed import listed
from mtlookup.build.stress.schemas import SchemaWriter
from mtlookup.languages import language


def has_list(change: Change, lang: str) -> bool:
    return lang in change.meta.languages and list(tsnorm.CREDIT) in change.meta.languages[lang]["data"]


def keep_list(change: Change, langs: list[str]) -> CarriedStress | None:
    """Call this before these languages are dropped: the list is no longer at hand to be read again."""
    is_dropped = tsnorm.LANG in langs and has_list(change, tsnorm.LANG)
    return CarriedStress(change.writer(tsnorm.LANG)) if is_dropped else None


def learn_stress(change: Change, carried: CarriedStress | None, wheel: bytes | None) -> None:
    for lang in [lang for lang in change.meta.languages if language(lang).stress_vowels]:
        writer = change.writer(lang)
        schemas = SchemaWriter(writer)
        content = wheel if lang == tsnorm.LANG else None
        if carried and lang == tsnorm.LANG:
            if lost := carried.restore(writer, schemas):
                change.progress(f"Changed words lost their stress ({lost:,}); `mtlookup setup --stress` restores it")
            writer.state["data"].append(list(tsnorm.CREDIT))
        _from_articles(change, lang, schemas, replace=bool(content) or not has_list(change, lang))
        if content:
            change.progress(f"Adding the stress of {writer.language.name} forms")
            for word_id, schema in listed(writer.lexicon, tsnorm.listing(content)):
                schemas.put(word_id, schema)
            if not has_list(change, lang):
                writer.state["data"].append(list(tsnorm.CREDIT))
        schemas.sweep()


def _from_articles(change: Change, lang: str, schemas: SchemaWriter, *, replace: bool) -> None:
    """Without `replace`, only forms that have no stress get one."""
    found = attested(change.writer(lang).lexicon, (data for _, data in change.transaction.items(change.articles)))
    if replace:
        found = {**{word_id: {} for word_id, _ in schemas.stressed_words()}, **found}
    for word_id, schema in sorted(found.items()):
        if replace or not schema.keys() <= schemas.of(word_id).keys():
            schemas.put(word_id, schema if replace else schema | schemas.of(word_id))
