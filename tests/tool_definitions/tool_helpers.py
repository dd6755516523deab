from multipar import Dialogue, Parser, load

NOW = {"now": "2027-03-01T09:30"}
TEXT = {"type": "string"}


def tool(name="set_thing", required=None, **properties):
    """A tool that is not destructive. By default it requires every property."""
    required = list(properties) if required is None else required
    return {
        "name": name,
        "inputSchema": {"type": "object", "properties": properties, "required": required},
        "annotations": {"destructiveHint": False},
    }


def loaded(*tools, **options):
    """A domain, and the mistakes that were reported."""
    mistakes = []
    return load({"tools": list(tools)}, report=mistakes.append, **options), mistakes


def talk(definition, *turns, context=NOW):
    """The arguments of the call that some turns lead to, or else the last thing that was said."""
    parser, state = Parser(load({"tools": [definition]})), None
    for turn in turns:
        dialogue = Dialogue(parser, context, state=state)
        dialogue.bind(definition["name"], lambda parse: parse.cases)
        reply, state = dialogue.say(turn), dialogue.state()
    return reply.value if reply.value is not None else reply.question or reply.lines[0]
