import pytest

from multipar import Caseframe, Domain, Parser


def acts(text, language="en"):
    parser = Parser(Domain("bell", [Caseframe("ring", ["ring"])], language=language))
    return " ".join(clause.act.name.lower() for clause in parser.words(text).clauses)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I'm going away. Can you find me a boat? It has to be big.", "remark request remark"),
        ("ring twice", "request"),
        ("two boats", "terse"),
        ("I don't want a boat", "denial"),
        ("how much is a boat", "question"),
        ("can you tell me how to ring", "inquiry"),
        ("I already rang", "report"),
        ("ring if it rains", "request condition"),
        ("Yes, that's right. Thanks!", "yes yes thanks"),
        ("That's correct.Thanks.", "yes thanks"),
        ("right , go ahead", "yes yes"),
        ("sure?", "question"),
        ("don't", "no"),
        ("don't cancel", "denial"),
        ("no boats", "terse"),
        ("hold on", "pause"),
        ("cancel that", "way_out"),
        ("bye", "farewell"),
    ],
)
def test_english_clauses_have_their_acts(text, expected):
    assert acts(text) == expected


@pytest.mark.parametrize(
    ("language", "replies"),
    [
        ("de", "genau|nein|vergiss es|Moment"),
        ("fr", "d'accord|non|laisse tomber|attends"),
        ("es", "vale|no|olvídalo|espera"),
        ("it", "va bene|no|lascia stare|aspetta"),
        ("nl", "prima|nee|laat maar|wacht"),
        ("pl", "dobrze|nie|nieważne|chwila"),
        ("ru", "хорошо|нет|забудь|подожди"),
    ],
)
def test_each_pack_has_the_everyday_replies(language, replies):
    yes, no, way_out, pause = (acts(reply, language) for reply in replies.split("|"))
    assert (yes, no, pause) == ("yes", "no", "pause")
    assert way_out in ("way_out", "no")
