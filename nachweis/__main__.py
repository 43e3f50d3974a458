"""The `nachweis` process."""

import gc
import io
import os
import sys

_INTERNAL_ERROR, _INTERRUPTED, _PIPE_CLOSED = 70, 130, 141


def main() -> None:
    # Imports and page layout create many objects and little garbage; Python's default spends a fifth
    # of the run looking for it.
    gc.set_threshold(500_000, 10, 10)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console that lacks ≤ must not end the run
    try:
        from nachweis.cli.commands import run

        sys.exit(run(sys.argv[1:]))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # the reader has seen enough
        sys.exit(_PIPE_CLOSED)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except Exception as error:
        # Python's own status 1 would read as a failed check.
        sys.excepthook(type(error), error, error.__traceback__)
        print("This is a fault of nachweis, not of the input. Please report it.", file=sys.stderr)
        sys.exit(_INTERNAL_ERROR)
    finally:
        gc.freeze()  # spares the collection at exit


if __name__ == "__main__":
    main()
