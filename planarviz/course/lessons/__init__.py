"""The exercises, predictions and stories of each lesson, entered on import. Private."""

from . import (
    _cover as _cover,
    _cuts as _cuts,
    _figures as _figures,
    _fingers as _fingers,
    _incisions as _incisions,
    _lemma_3 as _lemma_3,
    _own_graphs as _own_graphs,
    _pieces as _pieces,
    _separators as _separators,
    _st_cuts as _st_cuts,
    _surfaces as _surfaces,
    _whole as _whole,
)

__all__: list[str] = []
