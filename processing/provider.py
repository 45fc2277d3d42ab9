"""The Gradeline provider in the Processing toolbox."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms, settings
from .algorithm import Algorithm, icon
from .models import shipped_models


class GradelineProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "gradeline"

    def name(self) -> str:
        return "Gradeline"

    def icon(self) -> QIcon:
        return icon("gradeline")

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        QgsApplication.processingRegistry().providerAdded.connect(self._fill)
        return True

    def unload(self) -> None:
        settings.unregister(self.name())

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = import_module(f"{algorithms.__name__}.{found.name}.algorithm")
            for value in vars(module).values():
                if isinstance(value, type) and issubclass(value, Algorithm) and value.__module__ == module.__name__:
                    self.addAlgorithm(value())
        for model in shipped_models():
            self.addAlgorithm(model)

    def _fill(self, added: str) -> None:
        """Not in `load`: a model looks up its steps in the registry, which does not hold this provider until now."""
        if added == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._fill)
            self.refreshAlgorithms()
