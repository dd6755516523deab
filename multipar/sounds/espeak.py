"""Pronunciations from eSpeak NG, the library that `espeakng-loader` ships."""

import ctypes
import functools
import re
import threading

import espeakng_loader

from multipar.core import SetupError

_NO_PLAYBACK = 2
_DO_NOT_EXIT = 0x8000
_UTF8 = 1
_IPA_WITH_SEPARATOR = 2 | ord("_") << 8
_CHANGE_OF_LANGUAGE = re.compile(r"\(.*?\)")
# Recognisers spell as Americans do, and that accent keeps the "r" which tells many words apart.
_VOICES = {"en": "en-us"}
# The library has one current voice, and one buffer for its answers.
_LOCK = threading.Lock()


class _Voice(ctypes.Structure):
    _fields_ = (
        ("name", ctypes.c_char_p),
        ("languages", ctypes.c_char_p),
        ("unused", ctypes.c_void_p * 4),
    )


class _Library:
    def __init__(self) -> None:
        self._code = ctypes.CDLL(espeakng_loader.get_library_path())
        self._code.espeak_TextToPhonemes.restype = ctypes.c_char_p
        folder = espeakng_loader.get_data_path()
        if self._code.espeak_Initialize(_NO_PLAYBACK, 0, folder.encode(), _DO_NOT_EXIT) <= 0:
            raise SetupError(f"eSpeak NG cannot read its data in {folder}.")
        self._language = ""

    def choose(self, language: str) -> None:
        if language != self._language:
            code = language.replace("_", "-").lower()
            voice = _Voice(languages=_VOICES.get(code, code).encode())
            if self._code.espeak_SetVoiceByProperties(ctypes.byref(voice)):
                raise SetupError(f"eSpeak NG cannot pronounce {language!r}, so it cannot be heard.")
            self._language = language

    def clauses(self, text: str) -> list[bytes]:
        """Each call reads one clause, and moves the pointer on."""
        encoded = text.encode(errors="replace")
        rest, found = ctypes.c_char_p(encoded), []
        while rest.value:
            pointer = ctypes.byref(rest)
            found.append(self._code.espeak_TextToPhonemes(pointer, _UTF8, _IPA_WITH_SEPARATOR))
        return [clause for clause in found if clause]


_library = functools.cache(_Library)


def phonemes(language: str, text: str) -> list[str]:
    """The phonemes of a text, in the International Phonetic Alphabet."""
    with _LOCK:
        _library().choose(language)
        clauses = _library().clauses(text)
    written = b" ".join(clauses).decode(errors="ignore")
    return _CHANGE_OF_LANGUAGE.sub("", written).replace("_", " ").split()
