"""Features in; outputs, their destinations and their stored styles out."""
