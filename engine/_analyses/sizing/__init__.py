"""Commercial diameters for the pipes of a network, within limits of pressure and velocity."""
