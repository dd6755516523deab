"""Sentences and their words as vectors, from a pretrained model or from a user's function."""

import hashlib
import itertools
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeAlias

import numpy as np
import onnxruntime
import tokenizers
from numpy.typing import ArrayLike, NDArray

from multipar.core import SetupError
from multipar.learning.store import remembered
from multipar.text import Token

# The revision keeps answers from changing when the model's repository does.
DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2@751bff37182d3f1213fa05d7196b954e230abad9"
_ONNX_FILES = ("onnx/model_quantized.onnx", "onnx/model.onnx", "model.onnx")
_TOKENIZER_FILE = "tokenizer.json"
_MOST_PIECES = 128
_BATCH = 16

Vectors: TypeAlias = NDArray[np.float32]
Tokenized: TypeAlias = tuple[str, Sequence[Token]]


class Encoded(NamedTuple):
    """A sentence's vector, of length 1, and one for each token that was given with it."""

    sentence: Vectors
    words: Vectors


class Encoder(Protocol):
    """What learning needs of a model."""

    @property
    def fingerprint(self) -> str:
        """A text that changes when the model does."""

    def encode(self, sentences: Sequence[Tokenized]) -> list[Encoded]:
        """The vectors of each sentence."""


def encoder_for(choice: object, language: str, prefix: str = "") -> Encoder:
    """The encoder that `Parser(learn=...)` names: the default, a model, a folder or a function."""
    if prefix:
        return PrefixedEncoder(encoder_for(choice, language), prefix)
    if callable(choice):
        return FunctionEncoder(choice)
    if choice is True and language.replace("_", "-").partition("-")[0].lower() != "en":
        raise SetupError(
            f"the default model knows only English, and this domain's language is {language!r}. "
            "Name a model or a folder that knows it: --model NAME, or Parser(learn=NAME)."
        )
    return OnnxEncoder(DEFAULT_MODEL if choice is True else str(choice))


def normalised(vectors: Vectors) -> Vectors:
    """Vectors scaled to length 1."""
    scaled: Vectors = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(1e-9)
    return scaled


class OnnxEncoder:
    """A transformer in ONNX format, from a folder or from huggingface.co."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._files = _file(name, _ONNX_FILES), _file(name, [_TOKENIZER_FILE])
        options = onnxruntime.SessionOptions()
        # One sentence gains nothing from threads, and a forked worker could not use them.
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        try:
            self._session = onnxruntime.InferenceSession(self._files[0], options)
            self._tokenizer = tokenizers.Tokenizer.from_file(str(self._files[1]))
        except Exception as error:  # Neither library has a root for its errors.
            raise SetupError(f"the model {name!r} cannot be read: {error}") from None
        self._tokenizer.no_padding()
        self._tokenizer.enable_truncation(_MOST_PIECES)

    def __reduce__(self) -> tuple[Any, ...]:
        return OnnxEncoder, (self._name,)

    @cached_property
    def fingerprint(self) -> str:
        return "".join(hashlib.sha256(file.read_bytes()).hexdigest() for file in self._files)

    def encode(self, sentences: Sequence[Tokenized]) -> list[Encoded]:
        pieces = [self._tokenizer.encode(text) for text, _ in sentences]
        found: dict[int, Encoded] = {}
        # Sentences of one length need no padding.
        order = sorted(range(len(pieces)), key=lambda at: len(pieces[at]))
        for _, alike in itertools.groupby(order, key=lambda at: len(pieces[at])):
            while batch := list(itertools.islice(alike, _BATCH)):
                vectors = self._run(np.array([pieces[at].ids for at in batch], np.int64))
                for at, own in zip(batch, vectors, strict=True):
                    found[at] = _pooled(own, pieces[at].offsets, sentences[at][1])
        return [found[at] for at in range(len(sentences))]

    def _run(self, ids: NDArray[np.int64]) -> Vectors:
        inputs = {"input_ids": ids, "attention_mask": ids * 0 + 1, "token_type_ids": ids * 0}
        wanted = {each.name: inputs.get(each.name) for each in self._session.get_inputs()}
        vectors: Vectors = self._session.run(None, wanted)[0]
        return vectors


class FunctionEncoder:
    """A function from a list of texts to a vector for each. It gets single words too."""

    def __init__(self, function: Callable[[list[str]], ArrayLike]) -> None:
        self._function = function

    @cached_property
    def fingerprint(self) -> str:
        probe = self._vectors(["Which model is this?", "turn on 2 lamps"])
        return hashlib.sha256(probe.round(3).tobytes()).hexdigest()

    def encode(self, sentences: Sequence[Tokenized]) -> list[Encoded]:
        words = (token.text for _, tokens in sentences for token in tokens)
        texts = list(dict.fromkeys([*(text for text, _ in sentences), *words]))
        table, rows = self._vectors(texts), {text: row for row, text in enumerate(texts)}
        return [
            Encoded(table[rows[text]], table[[rows[token.text] for token in tokens]])
            for text, tokens in sentences
        ]

    def _vectors(self, texts: list[str]) -> Vectors:
        vectors = np.asarray(self._function(texts), np.float32)
        if vectors.ndim != 2 or len(vectors) != len(texts) or not np.isfinite(vectors).all():
            raise SetupError("an encoder takes a list of texts, and returns a vector for each.")
        return normalised(vectors)


class PrefixedEncoder:
    """An encoder that was trained with a text before each sentence, as e5 was with "query: "."""

    def __init__(self, encoder: Encoder, prefix: str) -> None:
        self._encoder, self._prefix = encoder, prefix

    @property
    def fingerprint(self) -> str:
        return f"{self._encoder.fingerprint} {self._prefix}"

    def encode(self, sentences: Sequence[Tokenized]) -> list[Encoded]:
        return self._encoder.encode(
            [(self._prefix + text, [*map(self._shifted, tokens)]) for text, tokens in sentences]
        )

    def _shifted(self, token: Token) -> Token:
        shift = len(self._prefix)
        return token._replace(start=token.start + shift, end=token.end + shift)


def _pooled(pieces: Vectors, offsets: list[tuple[int, int]], tokens: Sequence[Token]) -> Encoded:
    """A sentence is the mean of all its pieces, and a word the mean of those that overlap it."""
    starts, ends = np.array(offsets).T
    spans = np.array([(token.start, token.end) for token in tokens]).reshape(-1, 2)
    overlaps = (starts < spans[:, 1:]) & (spans[:, :1] < ends)
    return Encoded(normalised(pieces.mean(axis=0)), normalised(overlaps @ pieces))


def _file(model: str, names: Sequence[str]) -> Path:
    """The first of these files that a model has. One that was downloaded needs no network."""
    if Path(model).is_dir():
        paths = (Path(model, name) for name in names)
        if found := next((path for path in paths if path.is_file()), None):
            return found
        raise SetupError(f"the folder {model!r} has no {' or '.join(names)}.")
    # Importing the hub's library takes longer than loading the model.
    return remembered(f"{model} {names}", lambda: _downloaded(model, names))


def _downloaded(model: str, names: Sequence[str]) -> Path:
    from huggingface_hub import hf_hub_download

    cause, (repository, _, revision) = "", model.partition("@")
    download = partial(hf_hub_download, repository, revision=revision or None)
    for is_local, name in itertools.product((True, False), names):
        try:
            return Path(download(name, local_files_only=is_local))
        except Exception as error:  # These come from the hub, its HTTP library and the disk.
            cause = type(error).__name__
    raise SetupError(
        f"{model!r} is no folder, and its {names[-1]} could not be downloaded from huggingface.co "
        f"({cause}). Check the name and the network, or copy the model's {_TOKENIZER_FILE} and "
        f"{_ONNX_FILES[0]} into a folder and name that: --model FOLDER, or Parser(learn=FOLDER)."
    )
