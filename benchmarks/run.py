"""Each piece of work beside what it is measured against, in one run. Arguments pick benchmarks by name."""

import gc
import os
import platform
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from against_release import axle_train, capacity, check, large_frame, many_loads, many_members, pdf, preview
from calculation import envelope, formulas, gate, section
from large_projects import many_checks, many_pages

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        *(pdf, capacity, many_members, check, preview, large_frame, axle_train, many_loads),
        *(section, envelope, formulas, gate, many_checks, many_pages),
    )
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
        sys.exit(f"unknown: {', '.join(unknown)}; there are {', '.join(BENCHMARKS)}")
    gc.set_threshold(5_000_000, 10, 10)  # as the command does
    print(
        f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()}",
        flush=True,
    )
    for name in sys.argv[1:] or BENCHMARKS:
        # A process each, since a command's peak of memory starts at that of its parent.
        with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as pool:
            pool.submit(BENCHMARKS[name], Path(folder)).result()
