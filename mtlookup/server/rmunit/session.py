"""One RMUnit connection: where its messages end, its charset and its echo."""

from mtlookup.dictionary import Dictionary
from mtlookup.errors import Error
from mtlookup.rmu import answers, sgml
from mtlookup.rmu.sgml import Tag
from mtlookup.server import streams

CHARSETS = (sgml.DEFAULT_CHARSET, "cp866", "utf-8")

_BACKSPACES = b"\b\x7f"
_RUB_OUT = b"\b \b"
_CR, _LF, _NUL = b"\r\n\0"
_END = sgml.END.encode()


class RmuSession:
    finished = False  # only the client ends a session

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._charset = sgml.DEFAULT_CHARSET
        self._echoes = False
        self._message = bytearray()
        self._after_cr = False

    def greeting(self) -> bytes:
        return b""

    def take(self, received: bytearray) -> tuple[bytes, bytes | None]:
        """Lines end in LF, CR LF or telnet's CR NUL. Empty lines before a message are skipped."""
        echo, message = bytearray(), self._message
        while received and not message.endswith(_END):
            byte = received[0]
            del received[0]
            if self._after_cr and byte == _NUL:
                byte = _LF
            self._after_cr = byte == _CR
            if self._echoes and byte in _BACKSPACES:
                echo += self._erase()
                continue
            echo.append(byte)
            if byte != _CR and (message or byte != _LF):
                message.append(byte)
            if len(message) > streams.MAX_REQUEST:
                raise streams.TooLong
        if is_whole := message.endswith(_END):
            self._message = bytearray()
        return bytes(echo) if self._echoes else b"", bytes(message) if is_whole else None

    def answer(self, request: bytes) -> bytes:
        try:
            reply = self._reply(request.decode(self._charset))
        except UnicodeDecodeError:
            reply = answers.unrecognized(f"the query is not {self._charset}; select its charset")
        except Error as error:
            reply = answers.unrecognized(str(error))
        return sgml.encode(reply, self._charset)

    def refuse(self, refusal: streams.Refusal) -> bytes:
        return sgml.encode(answers.unrecognized(str(refusal)), self._charset)

    def _reply(self, message: str) -> str:
        match answers.read_query(message):
            case Tag("enableecho" | "disableecho" as command, _):
                self._echoes = command == "enableecho"
            case Tag("select", {"charset": charset}):
                if charset.lower() not in CHARSETS:
                    return answers.unrecognized(f"the charsets are {', '.join(CHARSETS)}")
                self._charset = charset.lower()
            case _:
                return answers.answer(self._dictionary, message)
        return answers.enclosed()

    def _erase(self) -> bytes:
        """Take back the last character of this message, all its bytes."""
        if not self._message:
            return b""
        last = self._message.pop()
        while self._charset == "utf-8" and last & 0xC0 == 0x80 and self._message:
            last = self._message.pop()
        return _RUB_OUT
