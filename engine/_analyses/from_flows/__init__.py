"""Economic friction of pipes whose flows come from another tool. Nothing here loads EPANET."""
