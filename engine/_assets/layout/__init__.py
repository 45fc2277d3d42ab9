"""Where valves, customers and sources are on the mains, and what is wrong with the drawing."""
