"""Running algorithms as a user's script does, and reading what they made."""

from pathlib import Path

from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer

from gradeline.processing.compat import plain


class Log(QgsProcessingFeedback):
    """Keeps what the user would read. With `cancel_at`, presses Cancel when the bar reaches that percentage."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.percentages = [], [], []
        self.progressChanged.connect(self.percentages.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percentage: percentage >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(algorithm, log=None, **parameters):
    import processing

    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    return processing.run(f"gradeline:{algorithm}", values, feedback=log or Log())


def opened(output):
    """An output as a layer; a file is opened as a user would open it later."""
    layer = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "result")
    assert layer.isValid()
    return layer


def rows(output):
    layer = opened(output)
    return [dict(zip(layer.fields().names(), map(plain, feature.attributes()))) for feature in layer.getFeatures()]


def by(field, output):
    return {row[field]: row for row in rows(output)}


def memory_layer(kind, fields, features, crs="EPSG:25830", name="layer"):
    """`fields` as "id:string,diameter:double"; each feature is its WKT, or None, followed by its attributes."""
    uri = f"{kind}?crs={crs}" + "".join(f"&field={field}" for field in fields.split(",") if field)
    layer = QgsVectorLayer(uri, name, "memory")
    for wkt, *attributes in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(attributes)
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeature(feature)
    return layer
