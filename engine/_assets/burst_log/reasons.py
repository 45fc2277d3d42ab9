"""Why a row of a burst log is not used."""

from ..._core.text import mark

#: The codes are public. Of several reasons, the first is given.
REASONS = {
    "cancelled": mark("Cancelled, or not a burst"),
    "not_main": mark("On a service pipe or a fitting, not on a main"),
    "no_date": mark("No date that can be read, or one that cannot be true"),
    "before_record": mark("Before the record"),
    "after_record": mark("After the record"),
    "part_year": mark("In a year that is only partly logged"),
    "no_place": mark("Neither a pipe id nor a position"),
    "unknown_pipe": mark("Its pipe is not among the mains"),
    "too_far": mark("No main within the search distance"),
    "out_of_service": mark("Its pipe is not in service"),
    "older_than_pipe": mark("Older than its pipe, or of the same year"),
    "before_lining": mark("Before its pipe was lined, or in the same year"),
    "no_length": mark("Its pipe has no length"),
    "repeated": mark("Repeats another row: same pipe and day, or same job"),
}
