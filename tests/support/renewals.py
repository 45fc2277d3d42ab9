"""Renewal plans at round prices, for hand calculations."""

from gradeline.engine import PipeCost, RenewalSettings, read_catalogue, renewal_plan

PRICES = {100: 69, 150: 86, 200: 105, 250: 134, 300: 161, 350: 197, 400: 227, 500: 295}
WORTH = (1 - 1.04**-50) / 0.04


def cost(*rows):
    return PipeCost(catalogue=read_catalogue(rows or [{"diameter_mm": d, "price": p} for d, p in PRICES.items()]))


def main(name, length=100, diameter=150, bursts=0.2, **more):
    return {"id": name, "length_m": length, "diameter": diameter, "burst_year": bursts, **more}


def plan(path=None, pipes=None, **settings):
    return renewal_plan(path, RenewalSettings(**{"pipe_cost": cost(), **settings}), pipes=pipes)


def said(result, words):
    return any(words in warning for warning in result.warnings)
