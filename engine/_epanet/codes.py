"""The numbers of EPANET's C API that we use (epanet2_enums.h). Those marked 2.3 do not exist in 2.2."""

from enum import IntEnum


class NodeKind(IntEnum):
    JUNCTION = 0
    RESERVOIR = 1
    TANK = 2


class LinkKind(IntEnum):
    CHECK_VALVE_PIPE = 0
    PIPE = 1
    PUMP = 2
    PRV = 3
    PSV = 4
    PBV = 5
    FCV = 6
    TCV = 7
    GPV = 8
    PCV = 9  # 2.3


class NodeValue(IntEnum):
    ELEVATION = 0
    BASE_DEMAND = 1
    PATTERN = 2
    EMITTER = 3
    TANK_LEVEL = 8
    DEMAND = 9
    HEAD = 10
    PRESSURE = 11
    DEMAND_DEFICIT = 27
    EMITTER_FLOW = 29  # 2.3
    LEAKAGE_FLOW = 30  # 2.3


class LinkValue(IntEnum):
    DIAMETER = 0
    LENGTH = 1
    ROUGHNESS = 2
    MINOR_LOSS = 3
    INITIAL_STATUS = 4
    INITIAL_SETTING = 5
    FLOW = 8
    STATUS = 11
    ENERGY = 13
    PUMP_POWER = 18


class Time(IntEnum):
    DURATION = 0
    HYDRAULIC_STEP = 1
    PATTERN_STEP = 3
    PATTERN_START = 4
    START_CLOCK = 10


class Option(IntEnum):
    TRIALS = 0
    ACCURACY = 1
    EMITTER_EXPONENT = 3
    DEMAND_MULTIPLIER = 4
    HEADLOSS_FORMULA = 7
    SPECIFIC_GRAVITY = 12
    RELATIVE_VISCOSITY = 13
    UNBALANCED = 14


class Count(IntEnum):
    NODES = 0
    TANKS = 1  # reservoirs included
    LINKS = 2


UNBALANCED_WARNING = 1
FIRST_ERROR = 100  # lower codes are warnings
CANNOT_SOLVE = 110
