"""Our time against the best peer's, a point per run, as SVG."""

from collections.abc import Iterator
from math import log10

from .comparison import ALLOWED_FACTOR, ALLOWED_SECONDS

# The palette of Okabe and Ito, which readers with any colour vision can tell apart.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000", "#b8a800"]
LEAST, MOST = 0.001, 5.0
TICKS = (0.001, 0.01, 0.1, 1.0)
SIDE, LEFT, TOP = 440, 60, 15


def along(seconds: float) -> int:
    return round(SIDE * log10(min(max(seconds, LEAST), MOST) / LEAST) / log10(MOST / LEAST))


def point(peer: float, own: float) -> tuple[int, int]:
    return LEFT + along(peer), TOP + SIDE - along(own)


def line(times: list[tuple[float, float]], style: str) -> str:
    points = " ".join("{},{}".format(*point(*pair)) for pair in times)
    return f'<polyline points="{points}" fill="none" {style}/>'


def text(x: int, y: int, words: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y}" {style}>{words}</text>'


def frame() -> Iterator[str]:
    for tick in TICKS:
        x, y = point(tick, tick)
        yield line([(tick, LEAST), (tick, MOST)], 'stroke="#ddd"')
        yield line([(LEAST, tick), (MOST, tick)], 'stroke="#ddd"')
        yield text(x, TOP + SIDE + 18, f"{tick:g}", 'text-anchor="middle"')
        yield text(LEFT - 6, y + 4, f"{tick:g}", 'text-anchor="end"')
    yield line([(LEAST, LEAST), (MOST, MOST)], 'stroke="#555"')
    peers = [LEAST * 1.3**i for i in range(30)]
    allowed = [(peer, ALLOWED_FACTOR * peer + ALLOWED_SECONDS) for peer in peers]
    yield line(allowed, 'stroke="#555" stroke-dasharray="4"')
    yield text(LEFT + SIDE // 2, TOP + SIDE + 38, "best peer, seconds", 'text-anchor="middle"')
    yield text(-TOP - SIDE // 2, 15, "involutive, seconds", 'text-anchor="middle" transform="rotate(-90)"')


def chart(times: dict[str, list[tuple[float, float]]]) -> str:
    """Each task has its pairs of the peer's seconds and ours."""
    parts = list(frame())
    for i, (task, colour) in enumerate(zip(times, COLOURS, strict=False)):
        points = {point(*pair) for pair in times[task]}
        # A stroke of no length with round ends is a dot.
        dots = "".join(f"M{x} {y}h0" for x, y in sorted(points))
        parts.append(f'<path d="{dots}" stroke="{colour}" stroke-width="4" stroke-linecap="round" opacity="0.6"/>')
        parts.append(text(LEFT + SIDE + 15, TOP + 20 * (i + 1), f"● {task}", f'fill="{colour}"'))
    size = f'viewBox="0 0 {LEFT + SIDE + 110} {TOP + SIDE + 50}" font-family="sans-serif" font-size="13"'
    background = '<rect width="100%" height="100%" fill="white"/>'
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" {size}>', background, *parts, "</svg>\n"])
