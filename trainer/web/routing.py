"""Routers whose answers are sent just as their functions return them."""

import inspect
from collections.abc import Callable
from typing import Any

from fastapi import APIRouter
from fastapi.routing import APIRoute
from starlette.responses import Response


def new_router(prefix: str = "") -> APIRouter:
    """A router for functions that return the classes of `trainer.web.messages`."""
    return APIRouter(prefix=prefix, route_class=_UnfilteredRoute)


class _UnfilteredRoute(APIRoute):
    """FastAPI would drop the fields that a return type does not name, and fail on an odd value.

    A stored call must open whatever it holds, so mypy and the tests check the types instead.
    """

    def __init__(self, path: str, endpoint: Callable[..., Any], **options: Any) -> None:
        returned = inspect.signature(endpoint).return_annotation
        if returned not in (None, Response):
            options["response_model"] = Any
        super().__init__(path, endpoint, **options)
