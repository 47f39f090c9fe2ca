"""The one cache. The page, load tables and sizing all reach it through `check`'s own path."""

from collections.abc import Callable, Hashable
from functools import lru_cache, partial, wraps
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])
SIZE = 1024  # results


@lru_cache(maxsize=SIZE)
def result_of(work: Callable[..., Any], *parts: Hashable) -> Any:
    return work(*parts)


def cached(work: F) -> F:
    """For a pure function of frozen parts, given by position. No caller may change its result."""
    return wraps(work)(partial(result_of, work))  # type: ignore[return-value]
