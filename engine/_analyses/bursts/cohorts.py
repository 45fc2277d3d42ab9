"""The forecast summed by material and decade laid."""

from __future__ import annotations

import numpy as np

from ..._assets.materials import material_label
from ..._core.table import Table
from . import fields
from .backtest import BackTest
from .stock import History, Stock


def cohort_table(stock: Stock, history: History, yearly: np.ndarray, test: BackTest | None) -> Table:
    """The cohort with most bursts to come is first."""
    keys, cohort = np.unique(stock.material.of_pipe * 10_000 + stock.decade, return_inverse=True)
    order = np.argsort(-np.bincount(cohort, yearly), kind="stable")

    def total(values: np.ndarray | None) -> np.ndarray:
        return np.bincount(cohort, values, len(keys))[order]

    materials, decades = stock.material.names[keys[order] // 10_000], keys[order] % 10_000
    km, past = total(stock.length_km), total(np.bincount(history.pipe, minlength=len(stock)))
    km_years, unknown = total(stock.length_km * history.years_watched(stock)), np.full(len(keys), np.nan)
    return Table(
        {
            fields.MATERIAL: [material_label(one) for one in materials],
            fields.DECADE: [f"{decade}–{decade + 9}" if decade else None for decade in decades],
            fields.PIPES: total(None),
            fields.COHORT_LENGTH: km,
            fields.PAST: past if len(history.years) else unknown,
            fields.PAST_PER_KM: past / np.where(km_years > 0, km_years, np.nan),
            fields.YEARLY: total(yearly),
            fields.PER_KM: total(yearly) / km,
            fields.TEST_FORECAST: total(test.forecast) if test else unknown,
            fields.TEST_ACTUAL: total(test.actual) if test else unknown,
        }
    )
