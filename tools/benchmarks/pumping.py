"""Pumping under a tariff: the promise, and the written model run for four weeks in EPANET called directly."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Sequence
from ctypes import c_double, c_int, c_long
from pathlib import Path
from typing import Callable

from gradeline.engine._analyses.pumping import PumpingResult, PumpingSettings, plan_pumping
from gradeline.engine._economics.model_prices import model_prices
from gradeline.engine._economics.settings import Energy
from gradeline.engine._economics.tariff import read_tariff
from gradeline.engine._epanet.library import find_library
from gradeline.engine._hydraulics.node_limits import read_limits

from .design import SHARED
from .plain_epanet import plain_epanet
from .run_on import run_on

MODELS = ("Richmond_skeleton", "ky2", "ky4", "L-TOWN")
NIGHT_AND_DAY = [0.08] * 8 + [0.18] * 14 + [0.08] * 2  # by hour
_ANYTOWN_PRICES = [0.1814] * 7 + [0.3528] * 10 + [0.8097] * 4 + [0.1814] * 3
_PUMP, _ENERGY, _DURATION, _START_CLOCK, _LINKS = 2, 13, 0, 10, 2


def measure(city: Callable[..., Path]) -> list[tuple[str, str]]:
    if not SHARED.exists():
        return [("Pumping under a tariff", "not measured: the folder `shared` is not beside the project")]
    return [*(by_levels(SHARED / "networks" / f"{name}.inp") for name in MODELS), anytown()]


def by_levels(model: Path) -> tuple[str, str]:
    hours = [{"from_hour": hour, "to_hour": hour + 1, "price": price} for hour, price in enumerate(NIGHT_AND_DAY)]
    with tempfile.TemporaryDirectory() as folder:
        written, library = Path(folder, "new.inp"), find_library().path
        result, seconds = _timed(model, PumpingSettings(Energy(tariff=read_tariff(hours))), written)
        before, after = (sum(daily_costs(path, NIGHT_AND_DAY, 30)[2:]) for path in (model, written))
        faults = run_on(written, library, 30).faults(run_on(model, library, 30))
    shares = f"promised {100 * result.saving / result.bill_today:.1f} %, replayed {100 * (1 - after / before):.1f} %"
    return f"{model.stem}: levels by tariff period", f"{shares}; limits missed: {len(faults)}; {seconds}"


def anytown() -> tuple[str, str]:
    problem = SHARED / "problems" / "anytown-pumps"
    model, limits = problem / "model.inp", read_limits(problem / "limits.csv")
    with tempfile.TemporaryDirectory() as folder:
        written = Path(folder, "new.inp")
        _, seconds = _timed(model, PumpingSettings(model_prices(model), "timetable", 3, 0, limits=limits), written)
        costs = daily_costs(written, _ANYTOWN_PRICES, 28)
    return "Anytown: a timetable", f"{costs[0]:,.0f} on the first day, {sum(costs) / 28:,.0f} a day over 28; {seconds}"


def _timed(model: Path, settings: PumpingSettings, written: Path) -> tuple[PumpingResult, str]:
    start = time.process_time()
    result = plan_pumping(model, settings)
    result.write_network(written)
    return result, f"{time.process_time() - start:.0f} s of one core"


def daily_costs(model: Path, prices: Sequence[float], days: int) -> list[float]:
    """Return each day's bill by EPANET's own power, at these prices by the hour. Only the duration is changed."""
    costs = [0.0] * (days + 1)

    with plain_epanet(model, find_library().path) as (api, project, get):
        links = range(1, get("getcount", c_int, _LINKS) + 1)
        pumps = [link for link in links if get("getlinktype", c_int, link) == _PUMP]
        clock_s, step_s = get("gettimeparam", c_long, _START_CLOCK), 1
        api.EN_settimeparam(project, _DURATION, c_long(days * 86400))
        api.EN_openH(project)
        api.EN_initH(project, 0)
        while step_s:
            now_s = get("runH", c_long)
            kw = sum(get("getlinkvalue", c_double, pump, _ENERGY) for pump in pumps)
            step_s = get("nextH", c_long)
            costs[now_s // 86400] += kw * step_s / 3600 * prices[(now_s + clock_s) // 3600 % 24]
        api.EN_closeH(project)
    return costs[:days]
