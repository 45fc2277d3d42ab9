"""Running algorithms as the desktop does: as a task on a worker thread, while the main thread is busy."""

import gc
import time
from functools import cache
from pathlib import Path
from threading import Thread
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject, QgsVectorLayer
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
    """An event filter that keeps PyQt's monitor each time that it is told of an object's end from another thread."""

    def __init__(self):
        super().__init__()
        self.told = []

    def eventFilter(self, receiver, event):
        if event.type() == QEvent.Type.MetaCall and receiver.metaObject().className() == "PyQtMonitor":
            self.told.append(receiver)
        return False


@cache
def pyqt_monitor():
    """Return PyQt's monitor, which only a filter on the whole application can find. Call it as soon as QGIS starts.

    Later such a filter is not safe. A layout's labels leave objects of QtWebKit behind, which has no C++ type
    information, and QGIS's bindings crash when one of those is passed to Python.
    """
    application, late = QgsApplication.instance(), _LateNotices()
    worker = Thread(target=lambda: QgsVectorLayer("Point", "", "memory").clone())
    worker.start()
    worker.join()
    application.installEventFilter(late)
    application.sendPostedEvents(None, QEvent.Type.MetaCall)
    application.removeEventFilter(late)
    return late.told[0]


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
    QgsApplication.processEvents()  # the notices of earlier tests
    pyqt_monitor().installEventFilter(late)
    busy.start(0)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    busy.stop()
    QgsApplication.processEvents()
    pyqt_monitor().removeEventFilter(late)
    return Finished(*ended, log, context, len(late.told))
