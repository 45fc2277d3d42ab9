"""Input tables as people type them. Nothing here imports NumPy."""
