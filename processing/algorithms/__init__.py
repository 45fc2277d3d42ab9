"""One algorithm to a module; the provider finds them. At module level, import nothing that needs NumPy."""
