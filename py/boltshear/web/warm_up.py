"""A first calculation with no page. What it imports goes into the first download and the snapshot."""

from ..engine import check
from ..inputs.saved import from_fragment, to_fragment
from .results.fragments import first_screen
from .state.autofill import autofill
from .state.form_state import EXAMPLE, FormState

# The example, and a link to a group of bolts, which has a plan.
for _joint in (EXAMPLE, EXAMPLE | {"rows": "2", "pitch": "70", "eccentricity": "50"}):
    _fields = FormState(from_fragment(to_fragment(_joint))).fields()
    autofill(_fields)
    first_screen(check(_fields))
