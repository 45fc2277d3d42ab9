"""Prices of energy and of pipes. Nothing here imports NumPy, because the dialogs read their defaults from it."""
