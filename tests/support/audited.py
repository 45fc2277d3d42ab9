"""A small network with every term of the energy balance, whose flows are fixed so that it can be worked by hand.

Above the lowest node, C at 500 m: reservoir R (10 m) feeds 100 L/s to a pump that adds 60 m. From its outlet A,
flow valves send 20 L/s to tank T (water at 40 m) and 10 L/s to reservoir S (30 m). The other 70 L/s go to B (20 m,
takes 40 L/s) and on to C (takes 35 L/s), which also gets 5 L/s from the well D.
"""

import math

from samples import hazen_williams, write_model

KWH = 9.81 * 8760  # of a year, for 1 m³/s and 1 m
FRICTION_M = {
    "P1": 1.0 * hazen_williams(0.070, 0.3),
    "P2": 0.5 * hazen_williams(0.030, 0.2),
    "P3": 0.2 * hazen_williams(0.005, 0.1),
    "P4": 0.3 * hazen_williams(0.020, 0.15),
    "P5": 0.4 * hazen_williams(0.010, 0.15),
}
FLOWS = {"P1": 0.070, "P2": 0.030, "P3": 0.005, "P4": 0.020, "P5": 0.010}
MINOR_M = 10 * (0.070 / (math.pi * 0.15**2)) ** 2 / (2 * 9.81)
HEAD_B = 70 - FRICTION_M["P1"] - MINOR_M
HEAD_C = HEAD_B - FRICTION_M["P2"]


def write_audited(folder):
    return write_model(
        folder,
        junctions="A 510 0\nB 520 40\nC 500 35\nD 505 -5\nE 510 0\nF 510 0",
        reservoirs="R 510\nS 530",
        tanks="T 535 5 0 10 20 0",
        pipes="P1 A B 1000 300 130 10\nP2 B C 500 200 130\nP3 D C 200 100 130\nP4 E T 300 150 130\nP5 F S 400 150 130",
        pumps="U R A HEAD K",
        valves="V1 A E 150 FCV 20\nV2 A F 150 FCV 10",
        curves="K 100 60",
        coordinates="R 0 0\nA 100 0\nB 1100 0\nC 1600 0\nD 1600 200\nE 100 100\nT 100 400\nF 100 -100\nS 100 -500",
    )


def by_hand(min_pressure, leak_share):
    """kWh a year."""
    b, c = 0.040 * (1 - leak_share), 0.035 * (1 - leak_share)
    margin_b, margin_c = HEAD_B - 20 - min_pressure, HEAD_C - min_pressure
    least = max(margin_b, 0)
    flow_head = {
        "natural": 0.100 * 10 + 0.005 * (HEAD_C + FRICTION_M["P3"]),
        "pumped": 0.100 * 60,
        "minimum": b * (20 + min_pressure) + c * min_pressure,
        "excess": (b + c) * least,
        "topographic": c * (margin_c - least),
        "deficit": b * min(margin_b, 0),
        "leaks": leak_share * (0.040 * HEAD_B + 0.035 * HEAD_C),
        "friction": sum(FLOWS[pipe] * loss for pipe, loss in FRICTION_M.items()),
        "valves": 0.070 * MINOR_M + 0.020 * (70 - 40 - FRICTION_M["P4"]) + 0.010 * (70 - 30 - FRICTION_M["P5"]),
        "reservoirs": 0.010 * 30,
        "tanks": 0.020 * 40,
    }
    return {term: KWH * value for term, value in flow_head.items()}
