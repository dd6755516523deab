"""Type commands to any MCP server, with no language model. It needs `pip install "mcp>=2"`.

python mcp_shell.py mcp-server-git --repository .
"""

import asyncio
import functools
import sys

from mcp import Client, StdioServerParameters

from multipar import CommandError, Confirm, Dialogue, Parser, load


async def main(command, *arguments):
    async with Client(StdioServerParameters(command=command, args=list(arguments))) as client:
        pages = [await client.list_tools()]
        while cursor := pages[-1].next_cursor:
            pages.append(await client.list_tools(cursor=cursor))
        tools = [t.model_dump(by_alias=True, exclude_none=True) for p in pages for t in p.tools]
        domain = load({"tools": tools}, report=lambda mistake: print(mistake, file=sys.stderr))

        async def call(parse):
            result = await client.call_tool(parse.frame, parse.cases)
            text = "\n".join(getattr(part, "text", f"[{part.type}]") for part in result.content)
            if result.is_error:
                raise CommandError(text)
            return text

        def confirm(parse):
            return Confirm(f"Run {parse.frame} {parse.cases}?", functools.partial(call, parse))

        dialogue = Dialogue(Parser(domain))
        for frame in domain.frames:
            dialogue.bind(frame.name, confirm if frame.destructive else call)
        print("Type help for the commands. Ctrl-D leaves.")
        while line := await asyncio.to_thread(sys.stdin.readline):
            reply = await dialogue.say_async(line.strip())
            print(*filter(None, [reply.understood, *reply.lines, reply.question]), sep="\n")


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:])) if sys.argv[1:] else sys.exit(__doc__)
