"""Why the cycles of a scene went where they did, in words and as a film. Private."""

from ._barriers import barrier_to as barrier_to, why_barred as why_barred
from ._changes import (
    after_a_corridor as after_a_corridor,
    after_an_edit as after_an_edit,
    as_it_is as as_it_is,
    where_it_crosses_itself as where_it_crosses_itself,
)
from ._reason import NAMES as NAMES, Reason as Reason

__all__: list[str] = []
