"""The `nachweis` process."""

import codecs
import gc
import io
import os
import sys
import unicodedata

_INTERNAL_ERROR, _INTERRUPTED, _PIPE_CLOSED = 70, 130, 141


_PLAIN = {
    "≤": "<=",
    "≥": ">=",
    "−": "-",
    "–": "-",
    "·": "*",
    "×": "x",
    "→": "->",
    "Ø": "d",
    "□": "sq",
    "§": "sec.",
    "°": " deg",
    "ß": "ss",
}


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """For a console that lacks ≤, which must neither end the run nor look like ≥."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    spelt = (
        _PLAIN.get(char)
        or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
        or _named(char)
        for char in lacking
    )
    return "".join(spelt), error.end


def _named(char: str) -> str:
    name = unicodedata.name(char, "")
    return name.split()[-1].lower() if name.startswith("GREEK") else "?"


def main() -> None:
    # Calculations create many objects and little garbage; Python's default spends a fifth of the run looking for it.
    gc.set_threshold(5_000_000, 10, 10)
    codecs.register_error(_in_ascii.__name__, _in_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_in_ascii.__name__)
    try:
        from nachweis.cli.commands import run

        sys.exit(run(sys.argv[1:]))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # the reader has seen enough
        sys.exit(_PIPE_CLOSED)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except SystemExit:
        raise
    except BaseException as error:
        # Python's own status 1 would read as a failed check.
        sys.excepthook(type(error), error, error.__traceback__)
        print("This is a fault of nachweis, not of the input. Please report it.", file=sys.stderr)
        sys.exit(_INTERNAL_ERROR)
    finally:
        gc.freeze()  # spares the collection at exit


if __name__ == "__main__":
    main()
