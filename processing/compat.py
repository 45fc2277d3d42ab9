"""Every difference between QGIS 3.22 and later versions, and between Qt 5 and Qt 6."""

from __future__ import annotations

import datetime
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsField,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsTextFormat,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

VERSION: int = Qgis.QGIS_VERSION_INT

if VERSION >= 33600:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    OPTIONAL = Qgis.ProcessingParameterFlag.Optional
    NO_THREADING = Qgis.ProcessingAlgorithmFlag.NoThreading
    SKIP_GEOMETRY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    _sources = Qgis.ProcessingSourceType
    SOURCE_TYPES = {"point": _sources.VectorPoint, "line": _sources.VectorLine, "table": _sources.Vector}
    SOURCE_TYPES["any"] = _sources.VectorAnyGeometry
else:
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
    NO_THREADING = QgsProcessingAlgorithm.Flag.FlagNoThreading
    SKIP_GEOMETRY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    _sources = QgsProcessing.SourceType
    SOURCE_TYPES = {"point": _sources.TypeVectorPoint, "line": _sources.TypeVectorLine, "table": _sources.TypeVector}
    SOURCE_TYPES["any"] = _sources.TypeVectorAnyGeometry

VECTOR_HINT = QgsProcessingUtils.LayerHint.Vector
TEXT_AS_TEXT = Qgis.TextRenderFormat.AlwaysText  # so that a PDF can be searched

_wkb = Qgis.WkbType if VERSION >= 33000 else QgsWkbTypes.Type
WKB_TYPES = {"point": _wkb.Point, "line": _wkb.LineString, "table": _wkb.NoGeometry}


def new_field(name: str, kind: type) -> QgsField:
    if VERSION >= 33800:
        types = QtCore.QMetaType.Type
        text, moment = types.QString, types.QDateTime
    else:
        types = QtCore.QVariant
        text, moment = types.String, types.DateTime
    return QgsField(name, {str: text, int: types.Int, float: types.Double, datetime.datetime: moment}[kind])


def holds_json(field: QgsField) -> bool:
    return bool(field.type() == (QtCore.QMetaType.Type.QVariantMap if VERSION >= 33800 else QtCore.QVariant.Map))


def holds_text(field: QgsField) -> bool:
    return bool(field.type() == (QtCore.QMetaType.Type.QString if VERSION >= 33800 else QtCore.QVariant.String))


def plain(value: Any) -> Any:
    """An attribute as Python sees it: NULL is None, and times are Python's."""
    if isinstance(value, QtCore.QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, QtCore.QTime):
        return value.toPyTime() if value.isValid() else None
    if isinstance(value, QtCore.QDateTime):
        return value.toPyDateTime() if value.isValid() else None
    if isinstance(value, QtCore.QDate):
        return value.toPyDate() if value.isValid() else None
    return value


def save_default_style(layer: QgsVectorLayer, name: str) -> None:
    save = layer.saveStyleToDatabaseV2 if hasattr(layer, "saveStyleToDatabaseV2") else layer.saveStyleToDatabase
    save(name, "", True, "")


def set_label_format(label: Any, text_format: QgsTextFormat) -> None:
    if VERSION >= 32400:
        label.setTextFormat(text_format)
    else:
        label.setFont(text_format.toQFont())
        label.setFontColor(text_format.color())


def set_legend_format(legend: Any, part: Any, text_format: QgsTextFormat) -> None:
    if VERSION >= 33000:
        legend.rstyle(part).setTextFormat(text_format)
    else:
        legend.setStyleFont(part, text_format.toQFont())
