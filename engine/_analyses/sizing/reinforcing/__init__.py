"""Reinforcing a network: which of its pipes to keep, replace or duplicate, so that nothing fails that a pipe can cure.

A pipe that may be duplicated gets a closed twin in the model, which the search sizes as an optional pipe.
"""

from .analysis import reinforce

__all__ = ["reinforce"]
