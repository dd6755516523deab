"""From typed parameters to caseframes: the one way for signatures and for tool definitions."""
