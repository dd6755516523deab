"""The pieces that strategies share. None of them reads a whole sentence."""
