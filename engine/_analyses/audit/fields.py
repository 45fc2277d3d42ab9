"""The terms of the balance, and the fields of an audit's tables. Energy is that of the water, for a year."""

from __future__ import annotations

from ..._core.fields import Field, total
from ..._core.text import mark

#: By the public key in the field `term`.
INPUTS = {"natural": mark("Natural (gravity)"), "pumped": mark("Pumps")}
OUTPUTS = {
    "minimum": mark("Minimum for users"),
    "excess": mark("Excess pressure"),
    "topographic": mark("Topographic"),
    "deficit": mark("Pressure deficit"),
    "leaks": mark("Leaks"),
    "friction": mark("Pipe friction"),
    "valves": mark("Valves and minor losses"),
    "reservoirs": mark("Sent into reservoirs"),
    "tanks": mark("Net storage in tanks"),
}
#: The values of the field `kind`, in the order of EPANET's codes.
NODE_KINDS = ("junction", "reservoir", "tank")

TERM = Field("term", mark("Term (key)"), str)
LABEL = Field("label", mark("Term"), str)
SIDE = Field("side", mark("Side (in or out)"), str)
ENERGY = Field("kwh", mark("Energy (kWh a year)"), decimals=0)
SHARE = Field("share", mark("Share of the input (0–1)"), decimals=3)
INTENSITY = Field("kwh_m3", mark("Energy per volume delivered (kWh/m³)"), decimals=4)

KIND = Field("kind", mark("Kind of node"), str)
ELEVATION = Field("elev_m", mark("Elevation (m)"), decimals=1)
DEMAND = Field("demand_lps", mark("Mean flow to users (L/s)"))
LEAK = Field("leak_lps", mark("Mean leakage (L/s)"))
MEAN_PRESSURE = Field("p_mean_m", mark("Mean pressure (m)"), decimals=1)
LOWEST_PRESSURE = Field("p_min_m", mark("Lowest pressure (m)"), decimals=1)
SURPLUS = Field("surpl_kwh", mark("Surplus pressure energy (kWh a year)"), decimals=0)
DEFICIT = Field("defic_kwh", mark("Pressure deficit (kWh a year)"), decimals=0)
LEAK_ENERGY = Field("leak_kwh", mark("Energy in leaks (kWh a year)"), decimals=0)
SUPPLY = Field("supply_kwh", mark("Net energy supplied (kWh a year)"), decimals=0)

FRICTION_LOSS = Field("loss_kwh", mark("Energy lost to friction (kWh a year)"), decimals=0, merge=total)
MINOR_LOSS = Field("minor_kwh", mark("Minor losses (kWh a year)"), decimals=0, merge=total)
