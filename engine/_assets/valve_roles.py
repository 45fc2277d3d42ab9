"""What a valve can be taken as. These are the values of the public field `valve_role`."""

OPEN, CLOSED, STUCK = "open", "closed", "stuck"
UNUSED, OFF_LINE, STRAY, REPEATED = NOT_USED = ("out_of_service", "fitting", "stray", "repeated")
