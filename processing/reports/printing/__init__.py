"""The printed map report, as a QGIS print layout. Positions are in millimetres."""
