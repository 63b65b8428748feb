"""Any exception, in a user's words."""

import errno

from trainer.core import error_log
from trainer.core.errors import FileError, TrainerError
from trainer.core.text import Text, msg

#: The usual failures of the file system, each to follow the name of a file.
CAUSES = {
    errno.ENOENT: msg("no such file or folder. Check the name."),
    errno.EISDIR: msg("this is a folder. Name a file."),
    errno.EACCES: msg("access denied. Close it in other programs, and check its permissions."),
    errno.ENOSPC: msg("the disk is full. Free some space."),
}


def explain(error: Exception, name: object = None) -> TrainerError:
    """Any failure in a user's words, beginning with the name of its file if that is known.

    A failure that no user can cause is written to the error log, which the message then names.
    So every `except Exception` hands its exception to this function.
    """
    match error:
        case TrainerError():
            return error
        case OSError():
            cause = CAUSES.get(error.errno or 0) or Text.verbatim(error.strerror or str(error))
            name = name or error.filename
        case MemoryError():
            cause = msg("there is not enough memory. Close other programs and try again.")
        case ImportError():
            cause = msg(
                "a library cannot be loaded ({reason}). Install gsmr-trainer again. Windows also "
                "needs the latest Microsoft Visual C++ Redistributable.",
                reason=str(error),
            )
        case _:
            cause = _internal_error(error)
    return FileError(name, cause) if name else TrainerError(cause)


def _internal_error(error: Exception) -> Text:
    log = error_log.record(error)
    if log is None:
        return msg("a fault in gsmr-trainer itself ({error}). Please report it.", error=repr(error))
    return msg(
        "a fault in gsmr-trainer itself ({error}). Please report it with the file {log}, "
        "which holds no speech and no names.",
        error=repr(error),
        log=log,
    )
