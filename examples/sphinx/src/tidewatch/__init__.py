"""Everything that the command line does is also a Python function."""

from .harbours import *

__all__ = ["Harbour", "nearest"]
