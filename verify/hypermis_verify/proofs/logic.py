"""The released name of `symbolic.sets`."""

from hypermis_verify.symbolic.sets import *  # noqa: F403
