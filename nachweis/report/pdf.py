"""The report as PDF/A, with the same bytes on every run. Parts are set in parallel, and cached."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import cached_property

from nachweis.report.cache import Cache, program_digest
from nachweis.report.joining import join
from nachweis.report.manifest import Manifest
from nachweis.report.pages import COVER, Pages, Part
from nachweis.report.progress import Progress
from nachweis.report.typesetter import SetPart, Typesetter
from nachweis.sheet.content import digest
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier

_MOST_WORKERS = 8

Task = tuple[int, int | None]
"""The index of a part, −1 for the cover, and the page count that the cover states."""


class _Job:
    current: "_Job"
    """Workers inherit it when they are forked, since records hold closures and cannot be sent."""

    def __init__(self, pages: Pages) -> None:
        self.pages = pages

    @cached_property
    def typesetter(self) -> Typesetter:
        return Typesetter(self.pages)

    def part(self, index: int) -> Part:
        return COVER if index < 0 else self.pages.parts[index]

    def run(self, task: Task) -> bytes:
        return self.typesetter.set(self.part(task[0]), task[1]).packed()


def _run_inherited(task: Task) -> bytes:
    return _Job.current.run(task)


def _end_with_parent() -> None:
    """A worker would otherwise wait for ever once the run has been killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _worker_count() -> int:
    """A fork is safe only before Pango, or anyone else, has started a thread."""
    if sys.platform != "linux" or "weasyprint" in sys.modules or threading.active_count() > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)


def render_pdf(dossier: Dossier, notation: Notation, progress: Progress) -> bytes:
    job, cache = _Job(pages := Pages(dossier, notation, on_screen=False)), Cache()
    with ExitStack() as stack:
        pool = None
        if (workers := _worker_count()) > 1:
            _Job.current = job
            pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _end_with_parent)
            stack.callback(pool.shutdown, cancel_futures=True)

        def set_all(tasks: Sequence[Task]) -> Iterator[SetPart]:
            keys = [
                digest(program_digest(), pages.content_key(job.part(index), count)) for index, count in tasks
            ]
            known = [cache.get(key) for key in keys]
            missing = [task for task, entry in zip(tasks, known, strict=True) if entry is None]
            fresh = pool.map(_run_inherited, missing) if pool else map(job.run, missing)
            for key, entry in zip(keys, known, strict=True):
                if entry is None:
                    cache.put(key, entry := next(fresh))
                yield SetPart.unpacked(entry)

        parts = []
        for part in set_all([(index, None) for index in range(len(pages.parts))]):
            parts.append(part)
            progress(len(parts), len(pages.parts))
        (cover,) = set_all([(-1, 1 + sum(part.page_count for part in parts))])
    cache.trim()
    return join(
        cover,
        [(part.page_prefix, done) for part, done in zip(pages.parts, parts, strict=True)],
        Manifest.of(dossier),
    )
