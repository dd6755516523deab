"""What a command's words say that its cases leave out. The word lists are rules in mail.yaml."""

from multipar import Parse, Parser
from multipar.text.notation import expand


class Cues:
    """Tells "the message" from "the messages" and from "those messages"."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser

    def is_plural(self, parse: Parse) -> bool:
        """Whether the command clearly speaks of several messages."""
        return self._says(parse, "several") and not self.is_singular(parse)

    def is_singular(self, parse: Parse) -> bool:
        """Whether the command speaks of one message."""
        return self._says(parse, "single")

    def points_at_one(self, parse: Parse) -> bool:
        """Whether the pronoun of a command that has one is singular: "it", "this" or "that"."""
        is_several = self.points_back(parse) or self._says(parse, "mails")
        return self.is_singular(parse) or (self._says(parse, "pointing_at_one") and not is_several)

    def points_back(self, parse: Parse) -> bool:
        """Whether the command is about messages that have just been dealt with."""
        return self._says(parse, "pointing")

    def picks_from_listing(self, parse: Parse) -> bool:
        """Whether the command picks among what was shown: "the one from Bo"."""
        return self._says(parse, "among")

    def names_mail(self, parse: Parse) -> bool:
        """Whether the command has a word for its messages, which "archive 2" has not."""
        return self._says(parse, "named")

    def goes_by_age(self, parse: Parse) -> bool:
        """Whether a place is one among all messages, as in "the oldest", and not in a listing."""
        return "recent" in parse.cases.get("message", {}) or self._says(parse, "by_age")

    def content_words(self, text: str) -> list[str]:
        """The words of a topic to search for: "the budget" finds "Budget for May"."""
        articles = self._parser.domain.pack["determiner"]
        return [word for word in text.split() if not articles.get([word.lower()])] or [text]

    def _says(self, parse: Parse, rule: str) -> bool:
        phrases = expand(f"<{rule}>", self._parser.domain.all_rules)
        clauses = [f" {' '.join(clause)} " for clause in self._clauses(parse)]
        return any(f" {phrase} " in clause for phrase in phrases for clause in clauses)

    def _clauses(self, parse: Parse) -> list[list[str]]:
        """The words of this command. Each command of a compound has the whole for `corrected`."""
        sentence = parse.corrected
        # Free text, such as a subject or a body, says nothing about the messages.
        message = parse.cases.get("message", {})
        for text in (parse.cases.get("body"), message.get("subject"), message.get("topic")):
            sentence = " ".join(sentence.rsplit(text, 1)) if text else sentence
        words = self._parser.words(sentence)
        joints = {m.end for at in range(len(words)) for m in words.exact(words.pack["then"], at)}
        clauses: list[tuple[set[str], list[str]]] = []
        for at in range(len(words)):
            frames = {m.value[0].name for m in words.exact(words.indexes.commands.verbs, at)}
            if at == 0 or (frames and (at in joints or words[at - 1].trail)):
                clauses.append((frames, []))
            clauses[-1][1].append(words.key(at))
        own = [keys for frames, keys in clauses if parse.frame in frames]
        headless = [keys for frames, keys in clauses if not frames]
        return own or headless or [keys for _, keys in clauses]
