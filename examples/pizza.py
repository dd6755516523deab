"""The domain of pizza.yaml in Python, with a function for each command."""

from multipar import Case, Caseframe, Confirm, Dialogue, Domain, Number, Parse, Parser, Values

pizza = Caseframe(
    "pizza",
    heads=["pizza", "pizzas"],
    cases=[
        Case("size", Values(["small", "medium", "large"])),
        Case("toppings", Values(["ham", "olives", "mushrooms"]), ["with"], repeatable=True),
    ],
)
table = Case("table", Number(1, 20), ["(to|for) table"], required=True)
domain = Domain(
    "pizza",
    [
        Caseframe("order", ["order", "bring"], [Case("pizza", pizza, required=True), table]),
        Caseframe("cancel", ["cancel [the|my] order"], destructive=True),
        Caseframe("bill", ["print [the] bill"], questions=["how much do (i|we) owe"]),
    ],
)

orders: list[Parse] = []


def order(parse: Parse) -> str:
    orders.append(parse)
    return f"Coming to table {parse.cases['table']}."


if __name__ == "__main__":
    dialogue = Dialogue(Parser(domain))
    dialogue.bind("order", order)
    dialogue.bind("cancel", lambda _: Confirm("Cancel everything?", orders.clear))
    dialogue.bind("bill", lambda _: f"{12 * len(orders)} euros.")

    for text in ("ordr a large pizza", "four", "and for table 5", "how much do we owe?"):
        reply = dialogue.say(text)
        print(f"> {text}", reply.question or "\n".join(reply.lines), sep="\n")
