"""The dot plot."""

from . import _native
from ._arguments import Path


class Plot:
    """A dot plot, with targets along x and queries along y. A notebook shows it."""

    __slots__ = ("_svg",)

    def __init__(self, svg: str) -> None:
        self._svg = svg

    def to_svg(self) -> str:
        """The picture."""
        return self._svg

    def save(self, path: Path, *, force: bool = False) -> None:
        """Write the picture as SVG. It replaces sequences or an index only with `force`."""
        _native.save_plot(self._svg, path, force)

    def _repr_svg_(self) -> str:
        return self._svg

    def __repr__(self) -> str:
        return f"<stringkin.Plot of {len(self._svg)} characters of SVG>"
