"""The page on which a programme is edited: its years against their budgets, and its jobs."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QItemSelection, QItemSelectionModel, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QGridLayout,
    QHeaderView,
    QMenu,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...engine._analyses import programme
from ...engine._core.ids import id_text
from ...engine._core.quantities import MONEY
from ...engine._core.reader import writing_for
from ...engine._core.text import number, tr
from ..labels import plain_label
from . import pages

if TYPE_CHECKING:
    from .job_editor import JobEditor

fields = programme.fields

_OF_JOBS = (fields.JOB_ID, fields.JOB_YEAR, fields.NAME, fields.COST, fields.STATUS)
_ALSO_SEARCHED = (fields.STREET, fields.AREA, fields.TREATMENT, fields.PIPE_IDS)
_FEWEST_YEARS, _MOST_YEARS, _LINES_OF_REASON = 2, 5, 6  # in view
_OVER, _ON_OVER, _FADED = QColor("#ffd9d4"), QColor("#7a0c00"), QColor("#8d949b")


class JobsPage(QWidget):
    edited = pyqtSignal()
    chosen = pyqtSignal(int)  # the number of a job

    def __init__(self, attempt: Callable[[Callable[[], None]], None]) -> None:
        super().__init__()
        self._attempt = attempt
        self.editor: JobEditor | None = None
        self._numbers: list[int] = []
        self._words: list[str] = []
        self.years, self.table, self.search = pages.plain_table(), pages.plain_table(), pages.search_box()
        self.reason, self.move_menu, self.add_menu = plain_label(), QMenu(self), QMenu(self)
        self.move_button, self.add_button = QPushButton(tr("Move to")), QPushButton(tr("Job from selected pipes"))
        self.undo_button = QPushButton(QgsApplication.getThemeIcon("/mActionUndo.svg"), tr("Undo"))
        labels = (tr("Propose"), tr("Approve"), tr("Done"), tr("Drop"))
        self.status_buttons = {status: QPushButton(label) for status, label in zip(fields.STATUSES, labels)}
        self._lay_out()
        for status, button in self.status_buttons.items():
            button.clicked.connect(partial(self._set_status, status))
        self.undo_button.clicked.connect(lambda: self._do(lambda editor: editor.undo()))
        self.search.textChanged.connect(self._filter)
        self.table.itemSelectionChanged.connect(self._show_selection)
        for signal in (self.table.cellClicked, self.table.cellActivated):
            signal.connect(lambda row, _: self.chosen.emit(self._numbers[row] or 0))

    def _lay_out(self) -> None:
        self.move_button.setMenu(self.move_menu)
        self.add_button.setMenu(self.add_menu)
        self.years.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.years.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.years.horizontalHeader().setStretchLastSection(True)
        reason = QScrollArea()  # so that a long reason leaves the list its room on a small screen
        reason.setWidget(self.reason)
        reason.setWidgetResizable(True)
        reason.setFrameShape(QScrollArea.Shape.NoFrame)
        reason.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        reason.setMaximumHeight(_LINES_OF_REASON * self.fontMetrics().lineSpacing())
        self.reason.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.table.setWordWrap(False)
        buttons = QGridLayout()
        for column, button in enumerate(self.status_buttons.values()):
            buttons.addWidget(button, 0, column)
        buttons.addWidget(self.move_button, 1, 0)
        buttons.addWidget(self.add_button, 1, 1, 1, 2)
        buttons.addWidget(self.undo_button, 1, 3)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        for widget, stretch in ((self.years, 2), (self.search, 0), (self.table, 3), (reason, 1)):
            layout.addWidget(widget, stretch)
        layout.addLayout(buttons)

    def fill(self, editor: JobEditor | None) -> None:
        same = self.editor is not None and editor is not None and editor.history is self.editor.history
        selected, self.editor = self.selected() if same else [], editor
        if editor is None:
            return
        for menu, action in ((self.move_menu, self._move), (self.add_menu, self._add)):
            menu.clear()
            for year in editor.step.facts["years"]:
                menu.addAction(str(year)).triggered.connect(partial(action, year))
        self._show(editor, selected)

    def selected(self) -> list[int]:
        """Return the numbers of the selected jobs that the search shows."""
        rows = sorted(index.row() for index in self.table.selectionModel().selectedRows())
        return [self._numbers[row] for row in rows if not self.table.isRowHidden(row)]

    def select(self, numbers: Sequence[int]) -> None:
        model, selection, wanted = self.table.model(), QItemSelection(), set(numbers)
        rows = [row for row, one in enumerate(self._numbers) if one in wanted]
        for row in rows:
            selection.select(model.index(row, 0), model.index(row, len(_OF_JOBS) - 1))
        self.table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            self.table.scrollTo(model.index(rows[0], 0))

    def _set_status(self, status: str, *_: Any) -> None:
        self._do(lambda editor: editor.set_status(self.selected(), status))

    def _move(self, year: int, *_: Any) -> None:
        self._do(lambda editor: editor.move(self.selected(), year))

    def _add(self, year: int, *_: Any) -> None:
        self._do(lambda editor: editor.add(year))

    def _do(self, edit: Callable[[JobEditor], int | None]) -> None:
        """An edit that makes a job returns its number, and that job is shown."""

        def run() -> None:
            if self.editor is not None:
                selected, made = self.selected(), edit(self.editor)
                if made:
                    self.search.clear()
                self._show(self.editor, [made] if made else selected)
                self.edited.emit()

        self._attempt(run)

    def _show(self, editor: JobEditor, selected: Sequence[int]) -> None:
        with writing_for(editor.summary.reader):
            self._show_years(editor.ledger)
            self._show_jobs(editor.ledger)
        self._filter()
        self.select(selected)
        self._show_selection()
        self.undo_button.setEnabled(bool(editor.history))

    def _show_years(self, ledger: programme.Ledger) -> None:
        rows = []
        for year, over in zip(ledger.years.rows(), ledger.over_budget.tolist()):
            budget, cost = year[fields.BUDGET.name], year[fields.COST.name]
            left = tr("{money} over", money=MONEY.number(over)) if over else MONEY.number(budget - cost)
            rows.append([str(year[fields.YEAR.name]), MONEY.number(budget), MONEY.number(cost), left])
        pages.fill_table(
            self.years, [fields.YEAR.heading, fields.BUDGET.heading, fields.COST.heading, tr("Left")], rows, ()
        )
        for row in (row for row, over in enumerate(ledger.over_budget) if over):
            for item in (self.years.item(row, column) for column in range(self.years.columnCount())):
                item.setBackground(_OVER)
                item.setForeground(_ON_OVER)
        header = self.years.horizontalHeader().sizeHint().height() + 2 * self.years.frameWidth()
        self.years.setMinimumHeight(header + self.years.rowHeight(0) * min(len(rows), _FEWEST_YEARS))
        self.years.setMaximumHeight(header + self.years.rowHeight(0) * min(len(rows), _MOST_YEARS))
        if ledger.over_budget.any():
            self.years.scrollToItem(self.years.item(int(ledger.over_budget.argmax()), 0))

    def _show_jobs(self, ledger: programme.Ledger) -> None:
        """Those that count come first, by year."""
        order = [*ledger.in_order.tolist(), *(~ledger.counts).nonzero()[0].tolist()]
        jobs = [{**job, fields.STATUS.name: tr(job[fields.STATUS.name])} for job in ledger.jobs.rows(order)]
        rows = [[one.text(job[one.name]) for one in _OF_JOBS] for job in jobs]
        self.table.clearSelection()
        self._numbers = [job[fields.JOB_ID.name] for job in jobs]
        others = ([id_text(job[one.name]) for one in _ALSO_SEARCHED] for job in jobs)
        self._words = [" ".join([*row[:3], row[4], *more]) for row, more in zip(rows, others)]
        pages.fill_table(self.table, [tr("Job"), tr("Year"), tr("Place"), tr("Cost"), tr("Status")], rows, (2, 4))
        for row in range(int(ledger.counts.sum()), len(rows)):
            for column in range(len(_OF_JOBS)):
                self.table.item(row, column).setForeground(_FADED)
        self.table.resizeColumnsToContents()
        self.table.horizontalHeader().setSectionResizeMode(_OF_JOBS.index(fields.NAME), QHeaderView.ResizeMode.Stretch)

    def _filter(self) -> None:
        pages.show_matching(self.table, self._words, self.search.text())
        self._show_selection()

    def _show_selection(self) -> None:
        selected = self.selected() if self.editor is not None else []
        for button in (self.move_button, *self.status_buttons.values()):
            button.setEnabled(bool(selected))
        if self.editor is None or not selected:
            self.reason.setText(tr("Select one or more jobs to change them."))
            return
        jobs = [self.editor.rows[one] for one in selected]
        forbidden = any(programme.is_embargoed(job, self.editor.step.facts) for job in jobs)
        lines = [tr("Road works forbid digging here in that year.")] * forbidden
        if len(jobs) == 1:
            lines += [jobs[0][fields.NAME.name], jobs[0][fields.REASON.name]]
        else:
            cost = sum(job[fields.COST.name] or 0 for job in jobs)
            lines.append(tr("Jobs selected: {count}, for {cost}.", count=number(len(jobs)), cost=number(cost)))
        self.reason.setText("\n".join(filter(None, lines)))
