"""The mains as the first step of a chain reads them."""

from gradeline.engine._study.study import open_study


def read_mains(source, fields=None):
    return open_study(source, fields, "burstforecast").mains
