"""The algorithm `mapreport`."""
