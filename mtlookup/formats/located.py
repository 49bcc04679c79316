"""An article that knows where it stood, so that the database can name the line of one that it cannot hold."""

from mtlookup.article import Article


class Located(Article):
    """Equal to the plain article, since its place is no field of the tuple."""

    file: str
    line: int


def located(article: tuple[object, ...], file: str, line: int) -> Located:
    """`article` may be the bare tuple of all its fields, which is quicker to make."""
    result = tuple.__new__(Located, article)
    result.file, result.line = file, line
    return result
