"""What stands out in a sentence that no rule explains, and the evidence for what it belongs to.

Nothing here searches or judges. The strategies `islands`, `loose_reply`, `claimed` and `learned`
turn the evidence into branches, and the audit's rules for loose readings look at what they leave.

    senses          what a frame's own names and descriptions say
    sightings       words that one case could take: values, flags, names, texts
    spotting        the longest sightings are the islands, each with its offers
    case_evidence   what speaks for a case, in the `surroundings` of a sighting
    frame_evidence  what speaks for a frame
    parts, items    lists of things with parts of their own
    replies         the open question as evidence
    claims          a call that someone else has made, as evidence
    vectors         a model's likeness of words as evidence
"""
