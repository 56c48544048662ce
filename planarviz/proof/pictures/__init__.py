"""Pictures of configurations. They are drawn from cores, and know no facade. Private."""

from ._canvas import ConfigurationCanvas as ConfigurationCanvas
from ._panels import (
    case_panel as case_panel,
    configuration_panel as configuration_panel,
    inequality_panel as inequality_panel,
    walks_panel as walks_panel,
)
from ._pieces import (
    inner_holes as inner_holes,
    outline_of_piece as outline_of_piece,
    own_faces as own_faces,
)

__all__: list[str] = []
