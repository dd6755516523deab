"""From sound to action: a WAV file, Whisper, then multipar.

pip install 'multipar[speech]' -r examples/speech/requirements.txt
python examples/speech/listen.py examples/pizza.yaml command.wav
"""

import sys

import soundfile
import soxr
from transformers import WhisperForConditionalGeneration, WhisperProcessor, logging

import multipar

MODEL = "openai/whisper-tiny"
RATE = 16_000
LONGEST = 48  # Tokens. In noise, Whisper may repeat itself without end.


class Recogniser:
    def __init__(self, language, hints=""):
        logging.set_verbosity_error()
        self.language = language.partition("-")[0]
        self.processor = WhisperProcessor.from_pretrained(MODEL)
        self.model = WhisperForConditionalGeneration.from_pretrained(MODEL)
        # Whisper takes a prompt for what was said just before, and so expects the same words.
        self.prompt = self.processor.get_prompt_ids(hints, return_tensors="pt") if hints else None

    def transcripts(self, sounds):
        """The text of each sound, given as its samples and their rate."""
        samples = [soxr.resample(sound, rate, RATE) for sound, rate in sounds]
        features = self.processor(samples, sampling_rate=RATE, return_tensors="pt")
        tokens = self.model.generate(
            **features, language=self.language, prompt_ids=self.prompt, max_new_tokens=LONGEST
        )
        return [t.strip() for t in self.processor.batch_decode(tokens, skip_special_tokens=True)]


def main(domain, wav):
    try:
        parser = multipar.Parser(multipar.load(domain), heard=True)
        channels, rate = soundfile.read(wav, dtype="float32", always_2d=True)
    except (multipar.MultiparError, soundfile.SoundFileError) as error:
        sys.exit(str(error))
    recogniser = Recogniser(parser.domain.language, parser.domain.hints())
    [text] = recogniser.transcripts([(channels.mean(axis=1), rate)])
    print(f"heard: {text}")
    result = parser.parse(text)
    if result.status == "ok":
        [parse] = result.parses
        print(f"doing: {parse.frame} {parse.cases}")
    else:
        print(result.question or result.reason)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
