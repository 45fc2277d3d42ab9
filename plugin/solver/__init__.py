"""Installing the EPANET library into the QGIS profile."""
