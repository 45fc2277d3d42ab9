"""Chooses the jobs and their years. It knows only arrays: no layer, no model and no text."""
