"""The one reader of a burst log: its fields, the rows that count, the years that it covers, and each row's pipe."""
