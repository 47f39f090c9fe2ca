"""The joint that each type held when it was left, so that looking at another loses nothing."""

import json
from contextlib import suppress

from ...inputs.saved import from_fragment, to_fragment
from .form_state import FormState

Drafts = dict[str, FormState]  # by type


def switch(state: FormState, drafts: Drafts, connection: str) -> tuple[FormState, Drafts]:
    """The other type's draft. An untouched example is drawn afresh, if the user has since edited."""
    drafts = drafts | {state.connection: state.copy()}
    draft = drafts.pop(connection, None)
    if draft and not (draft.pristine and state.edited):
        draft = draft.copy()
        draft.edited = False
        return draft, drafts
    fresh = state.copy()
    fresh.set("connection", connection)
    return fresh, drafts


def to_json(state: FormState, drafts: Drafts) -> str:
    return json.dumps(
        [
            {
                "joint": to_fragment(each.fields()),
                "examples": each.untouched,
                "pristine": each.pristine,
            }
            for each in (*drafts.values(), state)
        ]
    )


def from_json(text: str) -> Drafts:
    """Storage is open to other pages of the origin, so damaged text gives none."""
    drafts = {}
    with suppress(ValueError, TypeError, KeyError, AttributeError, RecursionError):
        for each in json.loads(text):
            state = FormState(from_fragment(each["joint"]))
            state.untouched = [name for name in each["examples"] if name in state.entries]
            state.pristine = each["pristine"] is True
            drafts[state.connection] = state
    return drafts


def resume(state: FormState, drafts: Drafts) -> tuple[FormState, Drafts]:
    """A joint that is one of the drafts goes on with them. Any other is a new piece of work."""
    draft = drafts.get(state.connection)
    if draft is None or draft.fields() != state.fields():
        return state, {}
    state.untouched, state.pristine = list(draft.untouched), draft.pristine
    return state, {key: each for key, each in drafts.items() if each is not draft}
