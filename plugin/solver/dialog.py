"""The dialog that asks for consent, installs the solver and shows the progress."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QDir, Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QLabel, QProgressBar, QVBoxLayout, QWidget

from ...engine._core.errors import GradelineError, SolverMissing
from ...engine._core.text import tr
from ...engine._epanet import library
from ...processing import settings
from ..places import solver_folder
from . import wheels
from .install import install_from_file, install_from_index


def solver_in_use() -> library.Library:
    """The one that the algorithms would use. Raises SolverMissing."""
    library.use_library(settings.library_path())
    return library.find_library()


class SolverDialog(QDialog):
    """Nothing is downloaded until the user presses the button."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Install the EPANET solver"))
        self._feedback: QgsFeedback | None = None  # while installing
        self.status = _label(_state())
        self.status.setStyleSheet("font-weight: bold")
        self.bar = QProgressBar()
        room = self.bar.sizePolicy()
        room.setRetainSizeWhenHidden(True)  # so that the buttons stay where they are
        self.bar.setSizePolicy(room)
        self.bar.hide()
        buttons = QDialogButtonBox()
        roles = QDialogButtonBox.ButtonRole
        self.download_button = buttons.addButton(tr("Download and install"), roles.ActionRole)
        self.file_button = buttons.addButton(tr("Install from file…"), roles.ActionRole)
        self.close_button = buttons.addButton(tr("Close"), roles.RejectRole)
        self.download_button.clicked.connect(self._download)
        self.file_button.clicked.connect(self._choose_file)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addWidget(_label(_offer()))
        layout.addStretch()
        for widget in (self.status, self.bar, buttons):
            layout.addWidget(widget)
        self.download_button.setDefault(True)
        self.setMinimumWidth(80 * self.fontMetrics().averageCharWidth())

    def reject(self) -> None:
        """While installing, Cancel, Escape and the window's cross all cancel."""
        if self._feedback is None:
            super().reject()
        else:
            self._feedback.cancel()

    def _download(self) -> None:
        self._run(lambda feedback: install_from_index(solver_folder(), feedback, self._say))

    def _choose_file(self) -> None:
        kinds = tr("Wheels and libraries") + " (*.whl *.zip *.dll *.dylib *.so *.so.*)"
        file, _ = QFileDialog.getOpenFileName(self, tr("Choose a wheel or an EPANET library"), QDir.homePath(), kinds)
        if file:
            self._run(lambda _: install_from_file(solver_folder(), Path(file)))

    def _run(self, install: Callable[[QgsFeedback], library.Library]) -> None:
        feedback = QgsFeedback()
        feedback.progressChanged.connect(self._show_progress)
        self._set_busy(feedback)
        try:
            installed = install(feedback)
        except GradelineError as error:
            self._say(str(error))
        else:
            self._say(_ready(installed))
            self.close_button.setDefault(True)
        finally:
            self._set_busy(None)

    def _set_busy(self, feedback: QgsFeedback | None) -> None:
        self._feedback, busy = feedback, feedback is not None
        self.bar.setRange(0, 0)
        self.bar.setVisible(busy)
        self.download_button.setEnabled(not busy)
        self.file_button.setEnabled(not busy)
        self.close_button.setText(tr("Cancel") if busy else tr("Close"))

    def _show_progress(self, percentage: float) -> None:
        self.bar.setRange(0, 100)
        self.bar.setValue(round(percentage))

    def _say(self, text: str) -> None:
        self.status.setText(text)
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))


def _label(text: str) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


def _offer() -> str:
    best, *others = wheels.packages(wheels.this_computer())
    offer = tr(
        "“Download and install” takes {solver} from the package {package} (a few MB), on the Python package index "
        "that this computer is set to use.",
        solver=best.solver,
        package=f"{best.project} {best.version}",
    )
    for other in others:
        offer += " " + tr(
            "If that does not run here, it takes {solver} from {package}.",
            solver=other.solver,
            package=f"{other.project} {other.version}",
        )
    paragraphs = (
        tr("Gradeline computes flows and pressures with EPANET, which is free software under the MIT licence."),
        offer,
        tr(
            "QGIS and its Python packages are not changed. The solver goes into your profile, in:\n{folder}",
            folder=solver_folder(),
        ),
        tr("With no connection, use “Install from file”. The manual says which file to bring."),
    )
    return "\n\n".join(paragraphs)


def _state() -> str:
    try:
        return _ready(solver_in_use())
    except SolverMissing as error:
        return str(error) if settings.library_path() else tr("The EPANET solver is not installed.")


def _ready(solver: library.Library) -> str:
    ready = tr("{solver} is installed and ready.", solver=solver.name)
    if not settings.library_path():
        return ready
    chosen = tr(
        "Gradeline uses {file} for as long as it is set under Settings ▸ Options ▸ Processing ▸ Providers ▸ Gradeline.",
        file=settings.library_path(),
    )
    return f"{ready} {chosen}"
