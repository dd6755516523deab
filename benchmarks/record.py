"""Make test speech: Piper says each line of a set, noise is added, and Whisper writes it down.

    pip install piper-tts -r examples/speech/requirements.txt
    python benchmarks/record.py SET.jsonl --noise babble --decibels 15 > spoken.jsonl

Each line keeps its fields. Its `text` becomes `source`, and the transcript takes its place.
"""

import argparse
import json
import sys
from pathlib import Path

import numpy as np
from huggingface_hub import hf_hub_download
from piper import PiperVoice

sys.path.append(str(Path(__file__).parents[1] / "examples" / "speech"))
from listen import Recogniser

VOICES = ("en_US-ljspeech-medium", "en_US-john-medium")
BATCH = 16
TALKERS = 4


def voice_named(name):
    region, speaker, quality = name.split("-")
    stem = f"en/{region}/{speaker}/{quality}/{name}.onnx"
    return PiperVoice.load(
        *(hf_hub_download("rhasspy/piper-voices", stem + e) for e in ("", ".json"))
    )


def say(voice, text):
    chunks = [chunk.audio_float_array for chunk in voice.synthesize(text)]
    return np.concatenate(chunks), voice.config.sample_rate


def noise(kind, length, others, chance):
    """A hiss, a rumble, or several people talking, whose speech runs backwards."""
    if kind == "babble":
        talkers = (others[chance.integers(len(others))][::-1] for _ in range(TALKERS))
        return sum(np.resize(np.roll(t, chance.integers(len(t))), length) for t in talkers)
    white = chance.standard_normal(length)
    if kind == "white":
        return white
    spectrum = np.fft.rfft(white)
    return np.fft.irfft(spectrum / np.sqrt(np.arange(1, len(spectrum) + 1)), length)


def mixed(speech, sound, decibels):
    gain = speech.std() / sound.std() / 10 ** (decibels / 20)
    return (speech + gain * sound).astype(np.float32)


def main():
    options = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    options.add_argument("set", type=Path)
    options.add_argument("--noise", choices=("white", "pink", "babble"), default="white")
    options.add_argument("--decibels", type=float, default=12, help="of speech over noise")
    options.add_argument("--hints", default="", help="what `multipar hints` prints, as a prompt")
    given = options.parse_args()
    lines = [json.loads(line) for line in given.set.read_text("utf-8").splitlines()]
    voices, recogniser = [*map(voice_named, VOICES)], Recogniser("en", given.hints)
    chance = np.random.default_rng(0)
    for start in range(0, len(lines), BATCH):
        batch = lines[start : start + BATCH]
        said = [say(voices[at % len(voices)], line["text"]) for at, line in enumerate(batch)]
        others = [speech for speech, _ in said]
        sounds = [
            (mixed(speech, noise(given.noise, len(speech), others, chance), given.decibels), rate)
            for speech, rate in said
        ]
        for line, text in zip(batch, recogniser.transcripts(sounds), strict=True):
            heard = {**line, "text": text, "source": line["text"], "kind": "spoken"}
            print(json.dumps(heard), flush=True)


if __name__ == "__main__":
    main()
