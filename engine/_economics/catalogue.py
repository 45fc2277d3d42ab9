"""Commercial pipe sizes and their installed prices."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

from .._core.checks import POSITIVE, Range
from .._core.errors import InputError
from .._core.text import number, tr
from .._core.units import FOOT, HeadLoss
from .._tables.attributes import DIAMETER_SPELLINGS
from .._tables.cells import fold
from .._tables.grid import TableSource, read_grid
from .._tables.records import Column, read_records, row_error

TO_MM = {unit: round(1000 * factor, 9) for unit, factor in DIAMETER_SPELLINGS.items()}
_LEAST_MEDIAN_MM = 25
#: A catalogue's 152 mm is a model's 6 inches.
_SAME_BORE_MM = 0.5
#: A nominal 300 mm is a main of 12 inches, which is 1.6 % wider.
_SAME_NOMINAL = 0.02
_NOMINAL_TO_BORE = (0.6, 1.7)
_PER_LENGTH = {**dict.fromkeys(("m", "ml", "metre", "meter", "metro"), 1.0), "km": 0.001, "ft": 1 / FOOT}
PRICE = Column(
    "price",
    "installed price|precio instalado|unit price|precio unitario|price|precio|unit cost|cost|coste|costo|"
    "prix unitaire|prix|cout|preis|kosten|preco unitario|preco|custo|prezzo|prijs",
    required=True,
    allowed=POSITIVE,
    units=_PER_LENGTH,
    money=True,
)
LIFE = Column(
    "life_years",
    "service life|lifespan|life|vida util|vida|duree de vie|nutzungsdauer|vita utile|levensduur",
    allowed=POSITIVE,
    units=dict.fromkeys(("years", "y", "yr", "anos", "ans", "jahre", "anni", "jaar"), 1.0),
)
HAZEN_C = Column("hazen_c", "hazen williams c|hazen williams|hazen|c hazen", allowed=Range(20, 200))
_COLUMNS = (
    Column(
        "diameter_mm",
        "inner diameter|internal diameter|inside diameter|diametro interior|diametro interno|"
        "diametre interieur|innendurchmesser|binnendiameter|diameter|diametro|diametre|durchmesser|diam|dn",
        required=True,
        allowed=Range(3, 20_000),
        units=TO_MM,
    ),
    PRICE,
    Column("name", "nombre|description|descripcion|nom|designation|bezeichnung|nome|descricao|naam", "text"),
    Column("material", "materiau|werkstoff|materiale|materiaal", "text"),
    LIFE,
    Column(
        "pressure_bar",
        "pressure rating|presion nominal|pressure|presion|pression|nenndruck|pressao|pressione|druk|pn",
        allowed=POSITIVE,
        units={"bar": 1.0, "pn": 1.0, "mpa": 10.0, "kpa": 0.01, "psi": 0.0689476, "m": 0.0981, "mca": 0.0981},
    ),
    Column(
        "roughness_mm",
        "roughness|rugosidad|rugosite|rauheit|rugosidade|scabrezza|ruwheid",
        allowed=Range(0, 20, above=True),
        units={"mm": 1.0},
    ),
    HAZEN_C,
    Column("manning_n", "manning|n manning|n de manning", allowed=Range(0.003, 0.1)),
    Column(
        "nominal_mm",
        "nominal diameter|nominal size|diametro nominal|diametre nominal|nennweite",
        allowed=Range(3, 20_000),
        units=TO_MM,
    ),
    Column("nominal_in", allowed=Range(0.25, 800), units={"in": 1.0, '"': 1.0}),
)


@dataclass(frozen=True)
class Size:
    diameter_mm: float  # inner
    price: float  # a metre, installed
    name: str = ""
    material: str = ""
    life_years: float | None = None
    pressure_bar: float | None = None
    roughness_mm: float = 0.1
    hazen_c: float = 130.0
    manning_n: float = 0.011
    nominal_mm: float | None = None  # the size of main that it stands for

    @property
    def replaces_mm(self) -> float:
        """The widest main that it replaces like for like: by its bore, or by its nominal size."""
        return max(self.diameter_mm + _SAME_BORE_MM, (self.nominal_mm or 0) * (1 + _SAME_NOMINAL))

    @property
    def label(self) -> str:
        rating = f"PN {self.pressure_bar:g}" if self.pressure_bar else ""
        return self.name or " ".join(filter(None, [self.material, f"{self.diameter_mm:g} mm", rating]))

    def roughness(self, formula: HeadLoss) -> float:
        """Of the new pipe, as `headloss.gradient` takes it."""
        return formula.roughness(self.hazen_c, self.roughness_mm, self.manning_n)


@dataclass(frozen=True)
class Catalogue:
    name: str
    sizes: tuple[Size, ...]  # by diameter, then price
    is_example: bool = False

    def of_material(self, material: str) -> Catalogue | None:
        sizes = tuple(size for size in self.sizes if size.material and fold(size.material) == fold(material))
        return replace(self, sizes=sizes) if sizes else None


def read_catalogue(source: TableSource) -> Catalogue:
    """Reads a catalogue from a CSV or spreadsheet path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    seen: dict[tuple[float, str, float | None], tuple[int, Size]] = {}
    for row, values in read_records(grid, _COLUMNS):
        if inches := values.pop("nominal_in", None):
            values.setdefault("nominal_mm", inches * TO_MM["in"])
        size = Size(**values)
        if size.nominal_mm and not _NOMINAL_TO_BORE[0] < size.nominal_mm / size.diameter_mm < _NOMINAL_TO_BORE[1]:
            reason = tr(
                "a nominal size of {nominal} mm is too far from the inner diameter of {diameter} mm. If it is in "
                "inches, head the column “Nominal size (in)”.",
                nominal=number(size.nominal_mm, None),
                diameter=number(size.diameter_mm, None),
            )
            raise row_error(grid, row, reason)
        first_row, first = seen.setdefault((size.diameter_mm, fold(size.material), size.pressure_bar), (row, size))
        if replace(first, name=size.name, material=size.material) != size:
            reason = tr(
                "the size {diameter} mm is also in row {other}, with another price or other figures. Keep one, or "
                "tell them apart by material or pressure_bar.",
                diameter=number(size.diameter_mm, None),
                other=first_row,
            )
            raise row_error(grid, row, reason)
    sizes = sorted((size for _, size in seen.values()), key=lambda size: (size.diameter_mm, size.price, size.material))
    if len(sizes) > 1 and median(size.diameter_mm for size in sizes) < _LEAST_MEDIAN_MM:
        raise InputError(
            tr(
                "The diameters in {table} are too small to be in mm. If they are inches, head the column “Diameter "
                "(in)”.",
                table=grid.name,
            )
        )
    return Catalogue(grid.name, tuple(sizes))


def example_catalogue() -> Catalogue:
    name = tr("the built-in example (ductile iron, in euros of 2019, from Martin-Candilejo et al.)")
    return replace(read_catalogue(Path(__file__).with_name("ductile_iron_2019.csv")), name=name, is_example=True)
