"""How words sound, and which sentences of a domain sound like a transcript.

Its modules need the extra `speech`, so they are imported when first used.
"""
