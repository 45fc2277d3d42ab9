"""The algorithm `frictionfromflows`."""
