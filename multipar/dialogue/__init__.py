"""A conversation: commands are carried out when they are clear, and asked about when not."""

from multipar.dialogue.conversation import Dialogue
from multipar.dialogue.replies import Choose, CommandError, Confirm, Handler, Output, Reply
from multipar.dialogue.state import StateError
from multipar.model.arguments import ArgumentError

__all__ = [
    "ArgumentError",
    "Choose",
    "CommandError",
    "Confirm",
    "Dialogue",
    "Handler",
    "Output",
    "Reply",
    "StateError",
]
