"""One folder for each algorithm; the provider finds its `algorithm.py`, which must load without NumPy."""
