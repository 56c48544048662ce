"""The exercises, predictions and stories of each lesson, entered on import. Private."""

from . import (
    _coarse as _coarse,
    _cover as _cover,
    _cuts as _cuts,
    _dense_distances as _dense_distances,
    _figures as _figures,
    _fingers as _fingers,
    _fr_dijkstra as _fr_dijkstra,
    _incisions as _incisions,
    _labels as _labels,
    _lemma_3 as _lemma_3,
    _linear_programs as _linear_programs,
    _many_sources as _many_sources,
    _own_graphs as _own_graphs,
    _pieces as _pieces,
    _separators as _separators,
    _splices as _splices,
    _st_cuts as _st_cuts,
    _surfaces as _surfaces,
    _twice_round as _twice_round,
    _whole as _whole,
)

__all__: list[str] = []
