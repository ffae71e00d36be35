"""With lazy prices, the forest's line is the offset δ₀, and moves as that grows."""

from matchstep.methods.hungarian.events import ShiftOffset
from matchstep_ui.film.forest_layout import ForestLayout, lay_out_event


@lay_out_event.register
def _shift(event: ShiftOffset, forest: ForestLayout) -> None:
    forest.draw_line(event.offset, "δ₀")
