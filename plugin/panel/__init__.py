"""The results panel: what the selected result layer has to say, from the summary stored with it."""
