"""The exceptions of the public API. Their text is already translated, and names the place and the cure."""


class GradelineError(Exception):
    """Base of every error that Gradeline raises on purpose."""


class InputError(GradelineError):
    """A file, a layer, a table or a setting cannot be used as it is."""


class SolverMissing(GradelineError):
    """No EPANET library was found, or the one found is too old for the model."""


class Cancelled(GradelineError):
    """The progress callback asked to stop."""
