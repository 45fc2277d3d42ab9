"""Which years a log really covers. A year that was not logged must not pass for a year without bursts."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..._core.notices import About, notice
from ..._core.text import percent, some, tr

#: A count is too low to be chance if it is under this share of the usual one, which no mild winter explains,
_STRAY_SHARE, _GAP_SHARE, _PART_SHARE = 0.35, 0.2, 0.5
#: and if it is this much likelier, in natural logarithms, under a rate of its own.
_EVIDENCE, _EVIDENCE_OF_PART = 7.0, 5.5
_LONGEST_LULL = 0.13  # of a year: a log that stops nearer than this to the year's end is whole
_ENOUGH_DATES = 10  # to tell from them alone where a log begins and ends
_ENOUGH_WHOLE_YEARS = 3  # with fewer, part years are too precious to leave out


@dataclass(frozen=True)
class Record:
    cover: dict[int, float] = field(default_factory=dict)  # each year that counts, and the share of it that was logged
    left_out: tuple[int, ...] = ()  # part years, and gaps
    warnings: tuple[str, ...] = ()


def has_days(dates: np.ndarray) -> bool:
    """False for bare years or months, whatever day stands in for them."""
    day = np.round(dates % 1 * 366).astype(int)
    month_starts = np.cumsum([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30])
    if np.isin(day, [*month_starts, *month_starts[2:] + 1]).mean() > 0.8:
        return False
    return len(np.unique(day)) > min(24, len(day) / 5)


def find_record(dates: np.ndarray, first: int | None, last: int | None, today: float) -> Record:
    """`dates` are decimal years, of all bursts on mains. `first` and `last` are the user's, if given."""
    starts_earlier = first is not None and bool((dates < first).any())
    goes_on = last is not None and bool((dates >= last + 1).any())
    dates = dates[(dates >= (first or 0)) & (dates < (last or 9998) + 1)]
    if not len(dates):
        return Record()
    years = np.arange(first or int(dates.min()), min(last or int(dates.max()), int(today)) + 1)
    counts = np.bincount(dates.astype(int) - years[0], minlength=len(years))
    start = _stray_years(counts, _STRAY_SHARE)
    end = len(years) - _stray_years(counts[start:][::-1], _GAP_SHARE)
    cover = np.zeros(len(years))
    cover[start:end] = ~_gaps(counts[start:end])
    gaps = [int(year) for year in years[start:end][cover[start:end] == 0]]
    warnings = []
    if gaps:
        text = tr("The log has almost nothing for {years}. That is taken as a gap in it.", years=some(gaps))
        warnings.append(text)

    shares: dict[int, float] = {}
    for place, is_end, is_whole in ((start, False, starts_earlier), (end - 1, True, goes_on)):
        if not is_whole and (share := _share_logged(dates, years, counts * cover, place, is_end, today)) < 1:
            shares[place] = max(shares.get(place, 1) + share - 1, 1 / 12)
    parts = []
    has_enough = cover.sum() - len(shares) >= _ENOUGH_WHOLE_YEARS
    for place, share in shares.items():
        year = int(years[place])
        if has_enough and year not in (first, last):
            cover[place] = 0
            parts.append(year)
        else:
            cover[place] = share
            text = tr(
                "The log covers only part of {year}, which counts as {share} of a year.",
                year=year,
                share=percent(share),
            )
            warnings.append(text)

    # Where the user names the year, the thin years up to it count. Those beyond the log's very ends cannot.
    logged = (years >= int(dates.min())) & (years <= int(dates.max()))
    for given, places in ((first, np.arange(start)), (last, np.arange(end, len(years)))):
        if given is not None and len(places):
            cover[places] = logged[places]
            warnings += _of_thin_years(years[places], logged[places])
    if first is None and counts[:start].sum() > 0.05 * counts.sum():
        text = tr(
            "Before {year} the log has too few bursts to be whole, so the record starts there. If they are all that "
            "there were, set the first year of the record (RECORD_FROM).",
            year=int(years[start]),
        )
        warnings.append(text)
    if last is None and end < len(years) and counts[end:].sum() > 2:
        text = tr(
            "After {year} the log has too few bursts to be whole, so the record ends there. If they are all that "
            "there were, set the last year of the record (RECORD_TO).",
            year=int(years[end - 1]),
        )
        warnings.append(text)
    kept = {int(year): float(share) for year, share in zip(years, cover) if share}
    return Record(kept, (*gaps, *parts), tuple(warnings))


def without_unplaced_years(record: Record, years: np.ndarray, placed: np.ndarray) -> Record:
    """A log may have had ids or positions only since some year. `years` are of its bursts within the record."""
    listed = np.array(list(record.cover), int)
    which = np.searchsorted(listed, years)
    logged, found = np.bincount(which, minlength=len(listed)), np.bincount(which, placed, len(listed))
    if not found.any():
        return record
    shares = found / np.maximum(logged, 1)
    better = shares >= np.median(shares[found > 0])
    usual = found[better].sum() / logged[better].sum()
    if usual < _STRAY_SHARE:  # these mains are one district of the log's, whose quiet years are real
        return record
    expected = logged * usual
    is_low = found < _STRAY_SHARE * expected
    lost = [
        int(year)
        for run in _runs(is_low)
        if _evidence(found[run].sum(), expected[run].sum()) > 2 * _EVIDENCE  # the better years flatter the usual share
        for year in listed[run]
    ]
    if not lost:
        return record
    text = tr("Few of the bursts of {years} match a pipe, so the record leaves those years out.", years=some(lost))
    cover = {year: share for year, share in record.cover.items() if year not in lost}
    return Record(cover, (*record.left_out, *lost), (*record.warnings, text))


def _runs(marked: np.ndarray) -> list[slice]:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], marked, [0]]))).tolist()
    return [slice(start, end) for start, end in zip(edges[::2], edges[1::2])]


def _of_thin_years(years: np.ndarray, counted: np.ndarray) -> list[str]:
    texts: list[str] = []
    if counted.any():
        texts.append(
            notice(
                "The years that you set include {years}, with far fewer bursts than the rest. If the log was not kept "
                "then, the forecast is wrong: leave RECORD_FROM and RECORD_TO blank.",
                About.READING,
                years=some(years[counted]),
            )
        )
    if not counted.all():
        texts.append(
            notice(
                "The log does not reach {years}, so the record leaves that out.",
                About.READING,
                years=some(years[~counted]),
            )
        )
    return texts


def _evidence(count: float, expected: float) -> float:
    """The log likelihood ratio of a Poisson count that falls short."""
    return 0.0 if count >= expected else expected - count + (count * np.log(count / expected) if count else 0)


def _stray_years(counts: np.ndarray, share: float) -> int:
    """How many years come before the log gets going: the likeliest step up in its rate, again and again."""
    best, place = _EVIDENCE, 0
    for step in range(1, len(counts)):
        before, after = counts[:step], counts[step:]
        if before.mean() >= share * after.mean() or before[-3:].mean() >= 0.5 * after[:3].mean():
            continue
        if after[0] <= _GAP_SHARE * after[:3].mean():
            continue
        if (
            len(after) < 3 and np.median(before) >= _GAP_SHARE * after.mean()
        ):  # a hard winter at the end, not the start of the log
            continue
        usual = counts.mean()
        gain = sum(part.sum() * np.log(part.mean() / usual) for part in (before, after) if part.any())
        if gain > best:
            best, place = gain, step
    return place and place + _stray_years(counts[place:], share)


def _gaps(counts: np.ndarray) -> np.ndarray:
    """Runs of years with nothing, or next to nothing, between years that have plenty."""
    filled = np.flatnonzero(counts)
    usual = np.array([np.median(counts[filled[np.argsort(abs(filled - place))[:9]]]) for place in range(len(counts))])
    low, gaps = counts < _GAP_SHARE * usual, np.zeros(len(counts), bool)
    for run in _runs(low):
        if run.start and run.stop < len(counts):
            expected = min(usual[run].mean(), np.delete(counts, run).mean()) * len(counts[run])
            gaps[run] = _evidence(counts[run].sum(), expected) > _EVIDENCE
    return gaps


def _share_logged(
    dates: np.ndarray, years: np.ndarray, counts: np.ndarray, place: int, is_end: bool, today: float
) -> float:
    """Of the first or the last year's bursts, by the seasons of the other years. 1 if the year looks whole."""
    year, others = years[place], np.delete(counts, place)
    near = others[others > 0][-5:] if is_end else others[others > 0][:5]
    usual = min(float(np.median(near)), others.mean() * 2) if len(near) else 0.0
    own = dates[dates.astype(int) == year] % 1
    is_running = is_end and year == int(today)
    if not has_days(dates) or not own.any():
        if counts[place] < _PART_SHARE * usual and _evidence(counts[place], usual) > _EVIDENCE:
            return max(counts[place] / usual, 1 / 12)
        return max(today % 1, 1 / 12) if is_running and today % 1 < 1 - _LONGEST_LULL else 1.0
    lull = 1 - own.max() if is_end else own.min()
    between = np.isin(dates.astype(int), years[counts > 0][1:-1])  # the years that are surely whole
    in_lull = dates[between] % 1 > own.max() if is_end else dates[between] % 1 < own.min()
    missed = (in_lull.sum() + 30 * lull) / (between.sum() + 30)
    if len(others) < 2 and len(own) >= _ENOUGH_DATES:
        usual = max(usual, len(own) / max(1 - lull, 1 / 12))
    is_cut = usual * missed > _EVIDENCE_OF_PART or (is_running and 1 - today % 1 > _LONGEST_LULL)
    return max(1 - missed, 1 / 12) if is_cut and lull > _LONGEST_LULL else 1.0
