"""A pump that fills a tank, small enough to work out by hand.

The customer draws 10 L/s. The pump gives about 30 L/s at the 40 m between the well and the tank, so it runs 8 hours a
day, and draws 9.81 × 0.03 × 40 / 0.75 = 15.7 kW. The tank holds 1,257 m³; the 14 dear hours need 504.
"""

from samples import write_model

NIGHT_AND_DAY = [0.08] * 8 + [0.18] * 14 + [0.08] * 2
TARIFF = [{"from_hour": 22, "to_hour": 8, "price": 0.08}, {"from_hour": 8, "to_hour": 22, "price": 0.18}]
KWH_A_YEAR = 9.81 * 0.010 * 40 / 0.75 * 8760


def pumped_tank(folder, **sections):
    parts = {
        "junctions": "A 0 10\nB 0 0",
        "reservoirs": "R 0",
        "tanks": "T 38 2 0 4 20 0",
        "pipes": "P1 T A 10 400 130\nP2 B T 10 400 130",
        "pumps": "PU R B HEAD C",
        "curves": "C 30 40",
        "controls": "LINK PU OPEN IF NODE T BELOW 1.8\nLINK PU CLOSED IF NODE T ABOVE 2.2",
        "times": "DURATION 24",
        "coordinates": "R 0 0\nB 100 0\nT 500 0\nA 900 300",
    }
    return write_model(folder, **{**parts, **sections})
