"""Moves a slider as assistive technology does: set_value.py ID increment|NUMBER"""

import sys

import pyatspi


def sliders_in(node):
    if node.getRole() == pyatspi.ROLE_SLIDER:
        yield node
    for child in node:
        if child is not None:
            yield from sliders_in(child)


wanted_id, wanted = sys.argv[1:]
browsers = [app for app in pyatspi.Registry.getDesktop(0) if app and app.name != "orca"]
slider = next(
    one for app in browsers for one in sliders_in(app) if f"id:{wanted_id}" in one.getAttributes()
)
value = slider.queryValue()
if wanted != "increment":
    value.currentValue = float(wanted)
elif value.minimumIncrement:
    value.currentValue += value.minimumIncrement
else:
    # Chromium reports no size for a step, but has an action for it.
    action = slider.queryAction()
    action.doAction([action.getName(index) for index in range(action.nActions)].index(wanted))
