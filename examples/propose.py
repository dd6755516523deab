"""A language model as the last strategy: any server with OpenAI's interface, such as Ollama.

    pip install openai
    python examples/propose.py http://localhost:11434/v1 MODEL

The model is asked only about what the rules cannot read, and each of its calls is verified.
"""

import os
import sys
from typing import Any, Literal

from openai import OpenAI

from multipar import App

address, model = sys.argv[1:3]
client = OpenAI(base_url=address, api_key=os.environ.get("OPENAI_API_KEY", "none"), timeout=60)


def propose(text: str, tools: list[dict[str, Any]]) -> list[dict[str, Any]]:
    functions: list[Any] = [
        {
            "type": "function",
            "function": {
                "name": tool["name"],
                "description": tool["description"],
                "parameters": tool["inputSchema"],
            },
        }
        for tool in tools
    ]
    answer = client.chat.completions.create(
        model=model, messages=[{"role": "user", "content": text}], tools=functions, max_tokens=200
    )
    calls = answer.choices[0].message.tool_calls or []
    return [{"name": call.function.name, "arguments": call.function.arguments} for call in calls]


app = App("house", propose=propose)


@app.command
def heat(room: Literal["kitchen", "den"], degrees: int = 21) -> str:
    """Set the temperature of a room."""
    return f"The {room} goes to {degrees} degrees."


if __name__ == "__main__":
    dialogue = app.dialogue()
    for line in sys.stdin:
        reply = dialogue.say(line.strip())
        print(*reply.lines, *filter(None, [reply.question]), sep="\n", flush=True)
