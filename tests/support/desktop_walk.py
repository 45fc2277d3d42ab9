"""Run inside QGIS's desktop by test_desktop.py: does what a new user does, and writes what it saw to seen.json."""

import gc
import json
import os
import sys
import traceback
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMessageBox, QPushButton, QToolBar

iface, project, seen = utils.iface, QgsProject.instance(), {}


def settle(milliseconds=200):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def window(kind):
    found = (one for one in QApplication.allWidgets() if one.isWindow() and one.isVisible())
    return next((one for one in found if type(one).__name__ == kind), None)


def choose(name, kind=None, answer=None):
    """Chooses a menu entry, and calls `answer` with the window of that kind which it opens."""

    def look():
        if found := window(kind):
            timer.stop()
            guarded(answer, found)

    timer = QTimer()
    timer.timeout.connect(look)
    timer.start(50)
    iface.pluginMenu().findChild(QAction, f"gradeline:{name}").trigger()
    timer.stop()


def traces():
    settle()
    gc.collect()
    return {
        "menus": [action.text() for action in iface.pluginMenu().actions()],
        "actions": sum(one.objectName().startswith("gradeline") for one in iface.mainWindow().findChildren(QAction)),
        "toolbars": sorted(one.objectName() for one in iface.mainWindow().findChildren(QToolBar)),
        "providers": sorted(provider.id() for provider in QgsApplication.processingRegistry().providers()),
        "settings": sorted(ProcessingConfig.settings) + sorted(ProcessingConfig.settingIcons),
        "windows": [one.windowTitle() for one in QApplication.allWidgets() if "gradeline" in type(one).__module__],
        "path": list(sys.path),
    }


def modules():
    return {name for name in sys.modules if name.startswith(("gradeline", "numpy", "scipy", "matplotlib", "wntr"))}


def layer_names():
    return sorted(layer.name() for layer in project.mapLayers().values())


def install(dialog):
    dialog.download_button.click()
    seen["installer"] = dialog.status.text()
    dialog.close_button.click()


def run_dialog(dialog):
    """The example's model is already filled in."""
    before = set(project.mapLayers())
    dialog.runButton().click()
    while not (new := [layer for key, layer in project.mapLayers().items() if key not in before]):
        settle()
    settle()
    seen["dialog_style"] = new[0].renderer().type()
    dialog.close()


def picture(name, widget=None):
    """For whoever wants to look: they stay in the test's folder."""
    settle(300)
    iface.mapCanvas().waitWhileRendering()
    (widget or iface.mainWindow()).grab().save(f"{name}.png")


def set_us_units(dialog):
    dialog.inputs["UNITS"].wrappedWidget().setCurrentText("US customary")
    dialog.inputs["MIN_PRESSURE"].number.setValue(30)
    for page in range(dialog.tabs.count()):
        dialog.tabs.setCurrentIndex(page)
        picture(f"assumptions-{page}", dialog)
    dialog.accept()


def read_pressure(dialog):
    box = dialog.mainWidget().wrappers["MIN_PRESSURE"]
    seen["pressure"] = [box.number.value(), box.unit.currentText(), dialog.createProcessingParameters()["MIN_PRESSURE"]]
    picture("us-dialog", dialog)
    dialog.close()


def open_batch_and_designer():
    """They keep QGIS's own boxes, in SI."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    def tool():
        return QgsApplication.processingRegistry().createAlgorithmById("gradeline:energyaudit")

    batch = BatchAlgorithmDialog(tool(), parent=iface.mainWindow())
    row = {one.parameterDefinition().name(): one for one in batch.mainWidget().wrappers[0] if one}
    model = QgsProcessingModelAlgorithm("mine", "")
    designer = ModelerParametersDialog(tool(), model)
    box = designer.widget.widget.wrappers["MIN_PRESSURE"]
    seen["other_dialogs"] = [row["MIN_PRESSURE"].parameterValue(), type(box).__name__]
    for name, dialog in (("batch", batch), ("designer", designer)):
        dialog.show()
        picture(name, dialog)
        dialog.close()


def plan(dialog):
    """The window must go on turning while the whole chain runs."""
    picture("programme-dialog", dialog)
    results, ticks, clock = {}, [], QTimer()
    clock.timeout.connect(lambda: ticks.append(dialog.cancelButton().isEnabled()))
    clock.start(20)
    dialog.algorithmFinished.connect(lambda _, made: results.update(made, finished=True))
    dialog.runButton().click()
    seen["ran_in_background"] = not results
    while not results:
        settle()
    seen["could_cancel"] = any(ticks)
    seen["pdf"] = [value for value in results.values() if str(value).endswith(".pdf")]
    picture("programme-done", dialog)
    seen["buttons"] = [button.text() for button in dialog.messageBar().findChildren(QPushButton)]
    dialog.close()


def read_panel():
    panel = iface.mainWindow().findChild(QDockWidget, "gradeline:panel")
    seen["panel"] = [panel.isVisible(), panel.title.text(), panel.verdict.toPlainText()]
    picture("desktop")
    panel.tabs.setCurrentWidget(panel.lists)
    panel.lists.table.cellClicked.emit(0, 0)
    seen["selected"] = [one["job_id"] for layer in results_in_project() for one in layer.selectedFeatures()]
    picture("list")
    panel.tabs.setCurrentWidget(panel.charts)
    picture("charts")


def results_in_project():
    return [layer for layer in project.mapLayers().values() if layer.fields().indexOf("job_id") >= 0]


def use():
    project.addMapLayer(QgsVectorLayer("Point", "mine", "memory"))
    project.setDirty(True)
    choose("example", "SolverDialog", lambda dialog: dialog.close_button.click())
    seen["after_refusing"] = layer_names()
    choose("solver", "SolverDialog", install)
    choose("example", "QMessageBox", lambda box: box.button(QMessageBox.StandardButton.Cancel).click())
    seen["after_cancelling"] = layer_names()
    project.clear()
    choose("example")
    settle(500)
    iface.mapCanvas().waitWhileRendering()
    iface.mapCanvas().saveAsImage("map.png")
    seen["example"] = layer_names()
    picture("example")
    choose("programmefromlayers", "AlgorithmDialog", plan)
    read_panel()
    choose("assumptions", "AssumptionsDialog", set_us_units)
    choose("renewal", "AlgorithmDialog", read_pressure)
    open_batch_and_designer()
    choose("economicfriction", "AlgorithmDialog", run_dialog)
    choose("manual")
    seen["manual"] = window("ManualWindow").page.toPlainText()


def walk():
    iface.mainWindow().setGeometry(0, 0, 1400, 860)
    seen["before"], imported = traces(), modules()
    utils.loadPlugin("gradeline")
    utils.startPlugin("gradeline")
    seen["imported"] = sorted({name.partition(".")[0] for name in modules() - imported})
    seen["loaded"] = traces()
    seen["entries"] = [action.objectName() for action in iface.pluginMenu().findChildren(QAction)]
    provider = QgsApplication.processingRegistry().providerById("gradeline")
    seen["algorithms"] = [algorithm.id() for algorithm in provider.algorithms()]
    use()
    utils.reloadPlugin("gradeline")
    seen["reloaded"] = traces()
    utils.unloadPlugin("gradeline")
    seen["unloaded"] = traces()
    seen["modules_left"] = sorted(name for name in modules() if name.startswith("gradeline"))
    finish()


def guarded(function, *arguments):
    try:
        function(*arguments)
    except Exception:
        fail(*sys.exc_info())


def fail(*error):
    seen["error"] = "".join(traceback.format_exception(*error))
    finish()


def finish():
    Path("seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)


sys.excepthook = fail
QTimer.singleShot(240_000, lambda: fail(TimeoutError, TimeoutError(QApplication.activeWindow()), None))
QTimer.singleShot(0, lambda: guarded(walk))
