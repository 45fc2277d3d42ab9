"""The fields of the table of readings and of the mains as read, and the grades of fitness."""

from __future__ import annotations

from ..._core.fields import Field
from ..._core.text import mark

LAYER = Field("layer", mark("Layer"), str)
FIELD = Field("field", mark("Field"), str)
ROLE = Field("role", mark("Taken for"), str)
VALUE = Field("value", mark("Value"), str)
COUNT = Field("count", mark("Features"), int, 0)
LENGTH_KM = Field("length_km", mark("Length (km)"), decimals=2)
MEANS = Field("means", mark("Taken to mean"), str)
BASIS = Field("basis", mark("Basis"), str)
READINGS = (LAYER, FIELD, ROLE, VALUE, COUNT, LENGTH_KM, MEANS, BASIS)
#: The role of a row that counts features which are not used. Its value is the reason.
LEFT_OUT = "left_out"

MATERIAL = Field("mat_read", mark("Material as read"), str)
YEAR = Field("read_year", mark("Year laid as read"), int, 0)
TAKEN_AS = Field("taken_as", mark("Taken as"), str)
LACKS = Field("lacks", mark("Not known"), str)

FIT, DOUBTFUL, UNFIT = "fit", "doubtful", "unfit"
