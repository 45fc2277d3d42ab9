"""The record that travels with a result, and the one function that opens and checks it."""
