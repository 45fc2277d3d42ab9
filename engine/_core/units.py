"""Constants and units. Inside the engine everything is in metres, seconds and cubic metres a second."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

GAMMA = 9.81  # kN/m³, so γ·q·h is in kW
DARCY = 0.0826  # 8/(π² g), in J = DARCY·f·q²/d⁵
FOOT = 0.3048
INCH = 0.0254
HOUR = 3600
DAY = 86400
HOURS_A_YEAR = 8760.0


class HeadLoss(Enum):
    """In the order of EPANET's codes; the value is the word in its files."""

    HAZEN_WILLIAMS = "H-W"
    DARCY_WEISBACH = "D-W"
    CHEZY_MANNING = "C-M"

    def roughness(self, hazen_c: float, roughness_mm: float, manning_n: float) -> float:
        """Return the one of the three that this formula takes, and Darcy–Weisbach's in metres."""
        if self is HeadLoss.DARCY_WEISBACH:
            return roughness_mm / 1000
        return hazen_c if self is HeadLoss.HAZEN_WILLIAMS else manning_n


@dataclass(frozen=True)
class Units:
    """An EPANET unit system. Multiply a file's value by the attribute to get SI."""

    keyword: str
    per_cfs: float  # EPANET's own rounded factor, so that our flows are the ones it solved
    metric: bool

    @property
    def flow(self) -> float:
        return FOOT**3 / self.per_cfs

    @property
    def length(self) -> float:
        return 1.0 if self.metric else FOOT

    @property
    def diameter(self) -> float:
        return 0.001 if self.metric else INCH

    def roughness(self, formula: HeadLoss) -> float:
        """Darcy–Weisbach roughness is in millimetres or millifeet; the other two have no unit."""
        return 0.001 * self.length if formula is HeadLoss.DARCY_WEISBACH else 1.0


#: In the order of EPANET's codes.
UNIT_SYSTEMS = (
    Units("CFS", 1.0, False),
    Units("GPM", 448.831, False),
    Units("MGD", 0.64632, False),
    Units("IMGD", 0.5382, False),
    Units("AFD", 1.9837, False),
    Units("LPS", 28.317, True),
    Units("LPM", 1699.0, True),
    Units("MLD", 2.4466, True),
    Units("CMH", 101.94, True),
    Units("CMD", 2446.6, True),
    Units("CMS", 0.028317, True),
)
