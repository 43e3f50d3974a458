"""Parts are set in parallel, and cached."""

import gc
import multiprocessing
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import cached_property

from pikepdf import Pdf

from nachweis.report.document import Document
from nachweis.report.html.markup import PAGE_COUNT, Markup
from nachweis.report.pdf.weasy.cache import Cache, program_digest
from nachweis.report.pdf.weasy.joining import join
from nachweis.report.pdf.weasy.typesetter import SetPart, Typesetter
from nachweis.report.progress import Progress
from nachweis.sheet.content import digest

_MOST_WORKERS = 8


class _Job:
    current: "_Job"
    """Workers inherit it when they are forked."""

    def __init__(self, document: Document) -> None:
        self._document = document

    @cached_property
    def typesetter(self) -> Typesetter:
        return Typesetter(self._document)

    def run(self, part: str) -> bytes:
        packed = self.typesetter.set(part).packed()
        gc.collect(0)  # its boxes refer to each other
        return packed


def _run_inherited(part: str) -> bytes:
    return _Job.current.run(part)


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


def set_with_weasyprint(document: Document, progress: Progress) -> Pdf:
    job, cache, (first, *others) = _Job(document), Cache(), map(Markup().part, document.parts)
    with ExitStack() as stack:
        pool = None
        if (workers := _worker_count()) > 1:
            _Job.current = job
            pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _end_with_parent)
            stack.callback(pool.shutdown, cancel_futures=True)

        def set_all(parts: Sequence[str]) -> Iterator[SetPart]:
            keys = [digest(program_digest(), document._replace(parts=()), part) for part in parts]
            known = [cache.get(key) for key in keys]
            missing = [part for part, entry in zip(parts, known, strict=True) if entry is None]
            fresh = pool.map(_run_inherited, missing) if pool else map(job.run, missing)
            for key, entry in zip(keys, known, strict=True):
                if entry is None:
                    cache.put(key, entry := next(fresh))
                yield SetPart.unpacked(entry)

        done = []
        for part in set_all(others):
            done.append(part)
            progress(len(done), len(document.parts))
        # The cover comes last, since it counts the pages.
        done[:0] = set_all([first.replace(PAGE_COUNT, str(1 + sum(part.page_count for part in done)))])
    cache.trim()
    return join([(part.page_prefix, each) for part, each in zip(document.parts, done, strict=True)])
