"""The examples, and a project that takes every branch."""

from functools import cache

import nachweis

from branches import MEMBERS
from support import EXAMPLES, project_text, result_of

PROJECTS = ["branches", *(path.stem for path in EXAMPLES)]


@cache
def checked(name):
    if name == "branches":
        return result_of(project_text(*MEMBERS))
    return nachweis.check(nachweis.load(next(path for path in EXAMPLES if path.stem == name)))
