"""The DICT protocol of RFC 2229."""

from mtlookup.dictionary import Dictionary
from mtlookup.server.dict_protocol.session import DictSession
from mtlookup.server.streams import StreamServer


async def start(dictionary: Dictionary, host: str, port: int) -> StreamServer:
    return await StreamServer(lambda: DictSession(dictionary)).start(host, port)
