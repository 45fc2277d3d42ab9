"""Gradeline: the economics of pressurised water networks.

The public Python API is `gradeline.engine.__all__`. Every other module and name is private.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin.main import GradelinePlugin

    return GradelinePlugin(iface)
