"""The verdict on a matching and prices chosen by hand."""

from matchstep.model.exact import display
from matchstep.model.mentions import count
from matchstep.practice.free_play import HandChoice
from matchstep_ui.film.narration import Context, Narration, narrate

_HINTS = {
    "properness": "An idle edge is below 0: {}. Lower its woman's price, or raise its man's.",
    "tightness": "Not all matched edges are tight: {}. A pair's two prices must differ by its cost.",
    "maiden-bound": "The maiden bound fails: {}.",
    "bachelor-bound": "The bachelor bound fails: {}.",
}


@narrate.register
def _hand_choice(event: HandChoice, context: Context) -> Narration:
    verdicts, pairs = context.verdicts, count(len(event.pairs), "pair")
    hint = next(
        (hint.format(verdicts[key].detail) for key, hint in _HINTS.items() if verdicts[key].status == "fails"), ""
    )
    if not event.pairs:
        return Narration("No pairs yet", f"Choose a partner above. {hint}", phase="by hand")
    if verdicts["proof"].status == "holds":
        text = f"The dual value of your prices is the total, {context.total()}, so no matching of {pairs} does better."
        return Narration("This is a proof", text, phase="by hand")
    if verdicts["proof"].numbers[1] == event.best:
        standing = f"Your matching is the best of {pairs}, so the right prices exist."
    else:
        best = display(event.best, context.state.problem.scale)
        standing = f"No prices can help: your matching has {context.total()}, and the best of {pairs} has {best}."
    return Narration("Not a proof", f"{hint} {standing}", phase="by hand")
