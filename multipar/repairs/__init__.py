"""What else a stretch of words could be: respelled, respaced, skipped, retracted, a synonym.

This layer proposes repairs and says what they cost. How far one may be trusted is the audit's job.
"""

from multipar.repairs.branches import Match, Repairs, branch_for, cost_of, repairs_of
from multipar.repairs.costs import Costs
from multipar.repairs.lexicon import Lexicon
from multipar.repairs.slips import Variant
from multipar.repairs.table import RepairTable
from multipar.repairs.vocabulary import Vocabulary

__all__ = [
    "Costs",
    "Lexicon",
    "Match",
    "RepairTable",
    "Repairs",
    "Variant",
    "Vocabulary",
    "branch_for",
    "cost_of",
    "repairs_of",
]
