"""Running algorithms as the desktop does: as a task on a worker thread, while the main thread is busy."""

import gc
import time
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QTimer
from running import Log


class Finished(NamedTuple):
    successful: bool
    results: dict
    log: Any
    context: Any  # it owns the layers that are in memory
    #: How many objects PyQt heard were destroyed only after the event. Each may cost a newer object its wrapper.
    late_notices: int


class _LateNotices(QObject):
    count = 0

    def eventFilter(self, receiver, event):
        if event.type() == QEvent.Type.MetaCall and receiver.metaObject().className() == "PyQtMonitor":
            self.count += 1
        return False


def run_in_background(algorithm, log=None, **parameters):
    """Each tick of the main thread collects young garbage and then sleeps 50 ms, as a map that is drawing would."""
    tool = QgsApplication.processingRegistry().algorithmById(f"gradeline:{algorithm}")
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    context, log, loop, ended = QgsProcessingContext(), log or Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    ticks, busy, late = [], QTimer(), _LateNotices()

    def tick():
        ticks.append(None)
        gc.collect(2 if len(ticks) % 20 == 2 else 1)
        time.sleep(0.05)

    busy.timeout.connect(tick)
    task = QgsProcessingAlgRunnerTask(tool, values, context, log)
    task.executed.connect(lambda *outcome: (ended.extend(outcome), loop.quit()))
    QgsApplication.instance().installEventFilter(late)
    busy.start(0)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    busy.stop()
    QgsApplication.processEvents()
    QgsApplication.instance().removeEventFilter(late)
    return Finished(*ended, log, context, late.count)
