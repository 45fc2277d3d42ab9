"""Plugins ▸ Gradeline and its toolbar. What an entry opens is imported when it is chosen, so QGIS starts no slower."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ..engine._core.text import tr
from ..processing.algorithm import icon
from ..processing.groups import RENEW, WAYS_IN, Group
from .windows import Windows
from .workflow import PRINT, PROGRAMME


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider, windows: Windows) -> None:
        self._iface, self._windows = iface, windows
        self._tools = {algorithm.name(): algorithm for algorithm in provider.algorithms()}
        menu = self._menu = QMenu(provider.name(), iface.pluginMenu())
        menu.setObjectName("gradeline")
        menu.setIcon(provider.icon())
        menu.setToolTipsVisible(True)
        theme = QgsApplication.getThemeIcon
        self._add(menu, "example", theme("/mActionFileOpen.svg"), tr("Open example"), windows.open_example)
        assumptions = self._add(menu, "assumptions", icon("assumptions"), tr("Assumptions…"), windows.open_assumptions)
        programme = self._add_tool(menu, PROGRAMME)
        menu.addSeparator()
        for group in WAYS_IN:
            self._add_group(group)
        menu.addSeparator()
        panel = self._add(menu, "results", icon("results"), tr("Results"), windows.open_panel)
        report = self._add_tool(menu, PRINT)
        menu.addSeparator()
        self._add(menu, "manual", theme("/mActionHelpContents.svg"), tr("Manual"), windows.open_manual)
        self._add(menu, "solver", theme("/mActionShowPluginManager.svg"), tr("Install solver…"), windows.install_solver)
        iface.pluginMenu().addMenu(menu)

        self._toolbar = iface.addToolBar(provider.name())
        self._toolbar.setObjectName("gradeline:toolbar")
        whole = QToolButton()
        whole.setMenu(menu)
        whole.setIcon(provider.icon())
        whole.setText(provider.name())
        whole.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        whole.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._toolbar.addWidget(whole)
        self._toolbar.addActions([assumptions, programme, panel, report])

    def remove(self) -> None:
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._iface.mainWindow().removeToolBar(self._toolbar)
        self._toolbar.deleteLater()
        self._menu.deleteLater()

    def _add_group(self, group: Group) -> None:
        menu = self._menu.addMenu(tr(group.title))
        menu.setToolTipsVisible(True)
        for step, name in enumerate(group.tools, 1):
            self._add_tool(menu, name, f"{step}. " if group is RENEW else "")

    def _add_tool(self, menu: QMenu, name: str, prefix: str = "") -> Any:
        tool = self._tools[name]
        text = f"{prefix}{tool.displayName()}…"
        entry = self._add(menu, name, tool.icon(), text, partial(self._windows.open_tool, name))
        entry.setToolTip(f"<b>{tool.displayName()}</b><p>{tool.shortDescription()}</p>")
        return entry

    def _add(self, menu: QMenu, name: str, picture: QIcon, text: str, action: Callable[[], None]) -> Any:
        entry = menu.addAction(picture, text.replace("&", "&&"))
        entry.setObjectName(f"gradeline:{name}")  # QGIS keeps keyboard shortcuts and customisation by it
        entry.triggered.connect(lambda: self._windows.attempt(action))
        return entry
