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
    MIN_VOLUME = 18
    MIN_LEVEL = 20
    MAX_LEVEL = 21
    TANK_VOLUME = 24
    MAX_VOLUME = 25
    CAN_OVERFLOW = 26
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
    SETTING = 12
    ENERGY = 13
    PUMP_PATTERN = 15
    STATE = 16  # EN_PUMP_STATE, which tells a valve's too
    PUMP_POWER = 18


class LinkState(IntEnum):
    NO_HEAD = 0  # a pump that is shut because it cannot lift so high
    SHUT_BY_TANK = 1
    CLOSED = 2
    OPEN = 3
    ACTIVE = 4
    PAST_CURVE = 5  # a pump
    SHORT_OF_FLOW = 6  # an FCV
    SHORT_OF_PRESSURE = 7  # a PRV or PSV


class Time(IntEnum):
    DURATION = 0
    HYDRAULIC_STEP = 1
    PATTERN_STEP = 3
    PATTERN_START = 4
    REPORT_STEP = 5
    START_CLOCK = 10
    NOW = 11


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


ITERATIONS = 0  # of EN_getstatistic
UNBALANCED_WARNING = 1
DEVICE_WARNINGS = (4, 5)  # pumps, valves
FIRST_ERROR = 100  # lower codes are warnings
CANNOT_SOLVE = 110
