"""What the API's routes take. The names are those of the command line's flags."""

from typing import Annotated, Any

from pydantic import AliasChoices, BaseModel, BeforeValidator, ConfigDict, Field

from mtlookup.article import GENERAL
from mtlookup.phrases import DEFAULT_STRATEGY, STRATEGIES
from mtlookup.server.web.limits import MAX_LISTED, MAX_WORD

QUERY_NAMES = ("q", "text", "word")
_QUERY = AliasChoices(*QUERY_NAMES)
_Subjects = Annotated[list[str], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)]


class Parameters(BaseModel):
    def options(self) -> dict[str, Any]:
        """All but the query, as the keywords of the `Dictionary`'s method."""
        return {name: value for name, value in vars(self).items() if name != "q"}


class _Direction(Parameters):
    from_lang: str | None = Field(None, alias="from", description="The text's language; detected by default.")
    to_lang: str | None = Field(None, alias="to", description="The language of the translations.")


class _Search(_Direction):
    q: str = Field(validation_alias=_QUERY, description="The text, in any inflected form.")
    subject: _Subjects = Field(default_factory=list, description="Keep to these subjects.")
    prefer: _Subjects = Field(default_factory=list, description="Put these subjects first.")


class Lookup(_Search):
    synonyms: bool = Field(False, description="Also list synonyms.")
    offset: int = Field(0, ge=0, lt=2**31, description="The `next_offset` of the previous page of phrases.")
    limit: int = Field(50, ge=0, le=MAX_LISTED, description="Phrases on a page.")


class Translate(_Search):
    strategy: str = Field(
        DEFAULT_STRATEGY, description="How phrases cover the text.", json_schema_extra={"enum": [*STRATEGIES]}
    )


class Analyze(Parameters):
    q: str = Field(validation_alias=_QUERY, max_length=MAX_WORD, description="A word.")
    lang: str | None = Field(None, description="Its language; detected by default.")


class Forms(Analyze):
    feats: str | None = Field(None, description="Only the forms with these features: `Case=Gen|Number=Plur`.")


class Suggest(Analyze):
    similar: bool = Field(False, description="Similar words instead of corrections.")
    prefix: bool = Field(False, description="Completions instead of corrections.")
    limit: int = Field(10, ge=1, le=MAX_LISTED, description="At most so many.")


class NewArticle(_Direction):
    model_config = ConfigDict(extra="forbid")  # a misspelt field would be lost

    text: str
    translation: str
    pos: str | None = Field(None, description="The part of speech, such as NOUN.")
    subject: str = GENERAL
    note: str | None = None
    source: str = "user"


Query = Lookup | Translate | Analyze
