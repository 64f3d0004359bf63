import math


class Place:
    def __init__(self, name: str) -> None:
        #: The name on the chart.
        self.name = name


class Harbour(Place):
    """A place with a tide gauge. Find one with :func:`nearest`."""

    #: The hours from one high water to the next.
    period: float = 12.42

    @property
    def label(self) -> str:
        """The :attr:`name` as a tide table prints it."""
        return f"Port of {self.name}"

    def height(self, hour: float = 0) -> float:
        """Predict the height of the water::

            Harbour("Brest").height(hour=6)

        :param hour: The hours since high water.

        .. versionadded:: 1.1
        """
        return 4 + 3 * math.cos(2 * math.pi * hour / self.period)


def nearest(name: str, harbours: list[Harbour]) -> Harbour:
    """Find the harbour whose name is most like this one.

    Args:
        name: What the user typed.
        harbours: Those to choose from.

    Example:
        >>> nearest("bres", [Harbour("Brest")]).name
        'Brest'
    """
    return max(harbours, key=lambda harbour: len(set(harbour.name.lower()) & set(name.lower())))
