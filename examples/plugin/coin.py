"""A domain that is offered to multipar through an entry point."""

from multipar import Caseframe, Domain

domain = Domain("coin", [Caseframe("toss", ["(toss|flip) a coin"])])
