"""Type commands to any MCP server, with no language model. It needs `pip install "mcp>=2"`.

python mcp_shell.py [ARGUMENT=VALUE]... SERVER [OPTION]...
"""

import asyncio
import sys

from mcp import Client, StdioServerParameters

from multipar import CommandError, Confirm, Dialogue, Parser, load


async def main(words, fixed):
    async with Client(StdioServerParameters(command=words[0], args=words[1:])) as client:
        pages = [await client.list_tools()]
        while cursor := pages[-1].next_cursor:
            pages.append(await client.list_tools(cursor=cursor))
        tools = [t.model_dump(by_alias=True, exclude_none=True) for p in pages for t in p.tools]
        given = {tool["name"]: take_out(fixed, tool["inputSchema"]) for tool in tools}
        domain = load({"tools": tools}, report=lambda mistake: print(mistake, file=sys.stderr))

        async def call(parse):
            result = await client.call_tool(parse.frame, given[parse.frame] | parse.cases)
            text = "\n".join(getattr(part, "text", f"[{part.type}]") for part in result.content)
            if result.is_error:
                raise CommandError(text)
            return text

        def confirm(parse):
            return Confirm(f"Run {parse.frame} {parse.cases}?", lambda: call(parse))

        dialogue = Dialogue(Parser(domain))
        for frame in domain.frames:
            dialogue.bind(frame.name, confirm if frame.destructive else call)
        print("Type help for the commands. Ctrl-D leaves.")
        while line := await asyncio.to_thread(sys.stdin.readline):
            reply = await dialogue.say_async(line.strip())
            print(*filter(None, [reply.understood, *reply.lines, reply.question]), sep="\n")


def take_out(fixed, schema):
    """The fixed arguments that a schema has. They leave it, so that nobody is asked for them."""
    own = {name: fixed[name] for name in fixed if name in schema.get("properties", {})}
    schema["properties"] = {k: v for k, v in schema.get("properties", {}).items() if k not in own}
    schema["required"] = [name for name in schema.get("required", []) if name not in own]
    return own


if __name__ == "__main__":
    words, fixed = sys.argv[1:], {}
    while words and "=" in words[0]:
        fixed.update([words.pop(0).split("=", 1)])
    asyncio.run(main(words, fixed)) if words else sys.exit(__doc__)
