"""Command interfaces that understand flawed input and never act on a guess."""
