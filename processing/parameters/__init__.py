"""Parameters: each is declared once, and read once as `job[PARAMETER]`."""
