"""From a run to its packed film in one go, as a worker or an export needs it."""

from matchstep.model.progress import Progress, silent
from matchstep.run.running import Run
from matchstep.run.trace import Trace
from matchstep_ui.film.build import film_of
from matchstep_ui.film.payload import compress


def packed_film(run: Run, progress: Progress = silent) -> bytes:
    return compress(film_of(Trace(run, progress), progress))
