"""Gradeline's public Python API: the names in `__all__`, and nothing else. It needs no QGIS.

Names are imported on first use, so that QGIS loads the plugin without waiting for NumPy.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_PUBLIC = {
    "_core.errors": ["GradelineError", "InputError", "SolverMissing", "Cancelled"],
    "_core.table": ["Table"],
    "_epanet.library": ["use_library"],
    "_epanet.scenario": ["Scenario"],
    "_economics.model_prices": ["model_prices"],
    "_economics.settings": ["Energy", "PipeCost", "Finance"],
    "_economics.tariff": ["read_tariff"],
    "_economics.catalogue": ["read_catalogue"],
    "_economics.cost_rules": ["read_cost_rules"],
    "_economics.treatments": ["read_treatments"],
    "_assets.fields": ["MainsFields"],
    "_hydraulics.fire_settings": ["Fire"],
    "_analyses.check_data": ["CheckSettings", "check_data", "CheckResult"],
    "_analyses.bursts": ["BurstSettings", "burst_forecast", "BurstResult"],
    "_analyses.consequence": ["ConsequenceSettings", "burst_consequence", "ConsequenceResult"],
    "_analyses.programme": ["ProgrammeSettings", "renewal_programme", "ProgrammeResult"],
    "_analyses.strategy": ["StrategySettings", "read_lives", "renewal_strategy", "StrategyResult"],
    "_analyses.capacity": ["CapacitySettings", "network_capacity", "CapacityResult"],
    "_analyses.build": ["BuildSettings", "build_network", "BuildResult"],
    "_analyses.from_flows": ["FlowFields", "friction_from_flows"],
    "_analyses.friction": ["FrictionSettings", "FrictionResult", "economic_friction"],
    "_analyses.renewal": ["RenewalSettings", "renewal_plan", "RenewalResult"],
    "_analyses.sizing": ["SizingSettings", "read_limits", "size_pipes", "SizingResult"],
    "_analyses.pumping_main": ["PumpingMainSettings", "read_flows", "pumping_main", "PumpingMainResult"],
    "_analyses.setpoint": ["SetpointSettings", "read_stations", "setpoint_curves", "SetpointResult"],
    "_analyses.pumping": ["PumpingSettings", "plan_pumping", "PumpingResult"],
    "_analyses.pressure": ["PressureSettings", "manage_pressure", "PressureResult"],
    "_analyses.audit": ["AuditSettings", "energy_audit", "AuditResult"],
    "_analyses.sensitivity": ["SensitivitySettings", "sensitivity", "SensitivityResult"],
}
_HOME = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = sorted(_HOME)


def __getattr__(name: str) -> Any:
    if name not in _HOME:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOME[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
