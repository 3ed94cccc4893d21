"""A picture of points in the plane, as SVG. It is scaled in fractions, so coordinates may have any size."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from html import escape

from ._results import Picture
from ._text import decimal

# These are lengths in pixels: the side of the frame, and the room around it for the labels.
_SIDE = 320
_LEFT, _TOP, _RIGHT, _BOTTOM = 96, 12, 40, 48
_MOST_TICKS = 5
_LONGEST_LABEL = 9


def _exponent(positive: Fraction) -> int:
    """The greatest e for which 10^e is at most the number."""
    exponent = math.floor(math.log10(positive.numerator) - math.log10(positive.denominator)) + 1
    while Fraction(10) ** exponent > positive:
        exponent -= 1
    return exponent


def _label(multiple: int, exponent: int) -> str:
    """The text of `multiple * 10^exponent`. A long one loses its middle, as close ticks differ at the end."""
    if multiple == 0:
        return "0"
    sign, digits = "-" * (multiple < 0), decimal(abs(multiple))
    scale = exponent + len(digits) - 1
    suffix = ""
    if not -4 <= scale <= 5:
        suffix, exponent = f"e{scale}", exponent - scale
    digits = digits.zfill(1 - exponent) + "0" * exponent
    if exponent < 0:
        digits = f"{digits[:exponent]}.{digits[exponent:]}"
    return sign + (digits if len(digits) <= _LONGEST_LABEL else f"{digits[:5]}…{digits[-3:]}") + suffix


class _Axis:
    """An interval that holds some values, with a margin."""

    def __init__(self, values: Sequence[Fraction]) -> None:
        least, greatest = min(values, default=Fraction(0)), max(values, default=Fraction(0))
        margin = (greatest - least) / 10 or abs(least) / 2 or Fraction(1)
        self._start = least - margin
        self._length = greatest - least + 2 * margin

    def pixels(self, value: Fraction) -> float:
        """How far the value is from the start of the axis."""
        return float((value - self._start) / self._length * _SIDE)

    def ticks(self) -> list[tuple[float, str]]:
        """The places and labels of the multiples of a round step."""
        exponent = _exponent(self._length / _MOST_TICKS)
        unit = Fraction(10) ** exponent
        digit = next((d for d in (1, 2, 5) if d * unit * _MOST_TICKS >= self._length), None)
        if digit is None:
            digit, exponent, unit = 1, exponent + 1, unit * 10
        step = digit * unit
        multiples = range(math.ceil(self._start / step), math.floor((self._start + self._length) / step) + 1)
        return [(self.pixels(k * step), _label(k * digit, exponent)) for k in multiples]


def scatter(points: Sequence[tuple[Fraction, Fraction]], names: tuple[str, str]) -> Picture:
    """The points as dots, over a grid whose axes have these names."""
    across, up = _Axis([x for x, _ in points]), _Axis([y for _, y in points])
    width, height, floor = _LEFT + _SIDE + _RIGHT, _TOP + _SIDE + _BOTTOM, _TOP + _SIDE
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        ' font-family="sans-serif" font-size="11" text-anchor="middle">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
    ]

    def rule(path: str, label: str) -> str:
        return f'<path d="{path}" stroke="{"#888" if label == "0" else "#e4e4e4"}"/>'

    for offset, label in across.ticks():
        lines.append(rule(f"M{_LEFT + offset:.2f} {_TOP}v{_SIDE}", label))
        lines.append(f'<text x="{_LEFT + offset:.2f}" y="{floor + 16}">{label}</text>')
    for offset, label in up.ticks():
        lines.append(rule(f"M{_LEFT} {floor - offset:.2f}h{_SIDE}", label))
        lines.append(f'<text x="{_LEFT - 6}" y="{floor - offset + 4:.2f}" text-anchor="end">{label}</text>')
    lines += [
        f'<rect x="{_LEFT}" y="{_TOP}" width="{_SIDE}" height="{_SIDE}" fill="none" stroke="#444"/>',
        f'<text x="{_LEFT + _SIDE // 2}" y="{height - 10}" font-size="14">{escape(names[0])}</text>',
        f'<text transform="translate(14 {_TOP + _SIDE // 2}) rotate(-90)" font-size="14">{escape(names[1])}</text>',
    ]
    for x, y in points:
        lines.append(
            f'<circle cx="{_LEFT + across.pixels(x):.2f}" cy="{floor - up.pixels(y):.2f}" r="4" fill="#1f5fa8"/>'
        )
    return Picture("\n".join([*lines, "</svg>\n"]))
