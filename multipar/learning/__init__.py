"""What a domain's examples teach: which frame a sentence paraphrases, and where its cases are.

`lessons` and `precedents` are plain Python. The rest needs the extra `learn`, and is imported when
first used.
"""
