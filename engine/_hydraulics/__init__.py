"""A network in SI arrays, and its solved periods."""
