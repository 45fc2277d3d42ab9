"""A renewal plan, for an EPANET model, a layer of mains, or both."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.mains import Mains
from ..._core.errors import InputError
from ..._core.notices import gravest_first
from ..._core.progress import Callback, Progress
from ..._core.text import tr
from ..._economics.catalogue import Catalogue
from ..._economics.life_cycle import sizes_on_offer
from ..._epanet.source import Source
from ..._hydraulics.model import open_model
from ..._planning.ageing import Ageing
from ..._study.record import Record
from ..._study.study import open_study
from . import table
from .offers import Offers
from .result import RenewalResult, result_of
from .settings import RenewalSettings
from .shortlist import offers_of
from .stock import Places, stock_of_mains
from .warnings import plan_warnings


def renewal_plan(
    network: Source | None = None,
    settings: RenewalSettings | None = None,
    progress: Callback = None,
    pipes: Any = None,
    fields: MainsFields | None = None,
    places: Mapping[str, Any] | None = None,
) -> RenewalResult:
    """Which pipes to replace or line first, with what size, for how much, and whether it pays.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `pipes` is a DataFrame or GeoDataFrame of
    the mains with their bursts, and `fields` names its columns. Either is enough. `places` holds, by name, a
    GeoDataFrame for each layer that the cost rules name. `progress` is called with the fraction done, and cancels by
    returning True.
    """
    settings, steps = settings or RenewalSettings(), Progress(progress)
    steps(0.0)
    catalogue, of_catalogue = sizes_on_offer(settings.pipe_cost.catalogue, settings.min_diameter_mm, by_nominal=True)
    study = None if pipes is None else open_study(pipes, fields, "renewal")
    mains, ageing = study.mains if study else None, Ageing.of(study.record if study else Record())
    near = _read_places(places or {}, mains)
    if network is not None:
        from .with_model import plan_with_model  # and with it SciPy, which a plan with no model need not wait for

        with open_model(network) as model:
            result = plan_with_model(model, mains, near, catalogue, settings, ageing, steps)
    elif mains is not None:
        result = _without_model(mains, near, catalogue, settings, ageing, steps)
    else:
        raise InputError(tr("Give your mains with their bursts (PIPES), or an EPANET model (NETWORK), or both."))
    steps(1.0)
    stock = result.workings.offers.stock
    of_plan, of_layer = list(plan_warnings(result)), mains.layer.warnings if mains is not None else ()
    own = (*result.warnings, *of_catalogue, *of_layer, *stock.warnings, *ageing.warnings(), *of_plan)
    if study is None:
        return replace(result, warnings=gravest_first(own))
    by_feature = None if network is None else stock.match.on_features(result.pipes)
    stored = replace(settings, bursts=None, pipe_cost=replace(settings.pipe_cost, catalogue=catalogue))
    reads = [
        name for name in (*stock.bursts.fields, *stock.costs.fields) if name.lower() not in study.mains.layer.earlier
    ]
    return replace(
        result, pipes=study.result(result.pipes, stored, own, by_feature, reads), warnings=study.warnings(own)
    )


def _read_places(places: Mapping[str, Any], mains: Mains | None) -> Places:
    if not isinstance(places, Mapping):
        raise InputError(tr("Give the places as a dictionary, with each layer under the name that the rules use."))
    if mains is None:
        if places:
            raise InputError(tr("Places (PLACES) are measured from your own layer of mains. Give that too (PIPES)."))
        return {}
    return {name: read_layer(source, name, like=mains.layer) for name, source in places.items()}


def _without_model(
    mains: Mains, places: Places, catalogue: Catalogue, settings: RenewalSettings, ageing: Ageing, steps: Progress
) -> RenewalResult:
    stock = stock_of_mains(mains, settings, places, steps.part(0, 0.4))
    offers = offers_of(stock, settings, catalogue, Offers.for_bursts, np.zeros(len(stock.names)), steps.part(0.4, 0.6))
    steps(0.6)
    result = result_of(mains.layer.name, catalogue, offers, offers.choose(offers.fitting), ageing)
    return replace(result, pipes=table.on_mains(result.pipes, offers, mains))
