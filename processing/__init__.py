"""The Processing provider. Its algorithm ids, parameters and outputs are public; its Python names are private."""
