"""The order form as a page gets it: the printed words and the blanks, but no right value."""

from trainer.dialogue import Call
from trainer.dialogue.form import MAX_ENTRY
from trainer.web.messages.order_form import BlankForm, FormPart


def blank_form(call: Call, lang: str) -> BlankForm | None:
    """With what the trainee has written on it so far."""
    if not (form := call.form):
        return None
    return BlankForm(
        title=form.title(lang),
        boxes=[{"id": box.id, "label": box.label(lang), "width": box.width} for box in form.blanks],
        parts=[
            FormPart(words=part, box=None)
            if isinstance(part, str)
            else FormPart(words="", box=part.id)
            for part in form.parts
        ],
        entries=dict(call.entries),
        max_length=MAX_ENTRY,
    )
