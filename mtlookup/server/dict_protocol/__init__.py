"""The DICT protocol of RFC 2229."""

from mtlookup.dictionary import Dictionary
from mtlookup.server.dict_protocol.databases import Catalogue
from mtlookup.server.dict_protocol.session import DictSession
from mtlookup.server.streams import StreamServer


async def start(dictionary: Dictionary, host: str, port: int) -> StreamServer:
    catalogue = Catalogue(dictionary)
    return await StreamServer(lambda: DictSession(catalogue)).start(host, port)
