"""Passwords, which people choose, and codes and tokens, which are drawn at random."""

import hashlib
import secrets
import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from trainer.accounts.model import AccountError
from trainer.core.text import msg

MIN_PASSWORD_CHARACTERS = 8
MAX_PASSWORD_CHARACTERS = 200

#: OWASP's minimum for Argon2id. A whole class logs in at once, on a computer that is also
#: recognising speech.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
#: However many logins arrive, they take one processor core.
_ONE_AT_A_TIME = threading.Lock()
#: Without 0, 1, I, L, O and U, which are misread on paper.
_CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
#: Twelve characters are 58 bits, too many to guess over a network.
_CODE_GROUPS = 3
_CODE_GROUP_CHARACTERS = 4
_TOKEN_BYTES = 32


def hash_password(password: str) -> str:
    """What is stored of a new password. Raises AccountError if it is too short or too long."""
    if not MIN_PASSWORD_CHARACTERS <= len(password) <= MAX_PASSWORD_CHARACTERS:
        raise AccountError(
            msg(
                "Choose a password of {least} to {most} characters.",
                least=MIN_PASSWORD_CHARACTERS,
                most=MAX_PASSWORD_CHARACTERS,
            )
        )
    with _ONE_AT_A_TIME:
        return _HASHER.hash(_encoded(password))


def is_right_password(stored_hash: str | None, password: str) -> bool:
    """It takes as long without a hash, so that the time does not tell which names exist."""
    compared_hash = stored_hash or _hash_of_nothing()
    try:
        with _ONE_AT_A_TIME:
            return _HASHER.verify(compared_hash, _encoded(password))
    except (VerificationError, InvalidHashError):
        return False


def new_code() -> str:
    """A one-time code to be read from paper, such as `7KQM-X2RD-94TB`."""
    return "-".join(_code_group() for _ in range(_CODE_GROUPS))


def hash_code(code: str) -> str:
    """What is stored of a code, whatever the case, spaces and dashes with which it is typed."""
    return hash_token("".join(filter(str.isalnum, code)).upper())


def new_token() -> str:
    """The value of a cookie."""
    return secrets.token_urlsafe(_TOKEN_BYTES)


def hash_token(token: str) -> str:
    """What is stored of a token. It is random, so a fast hash is enough."""
    return hashlib.sha256(_encoded(token)).hexdigest()


def _code_group() -> str:
    return "".join(secrets.choice(_CODE_ALPHABET) for _ in range(_CODE_GROUP_CHARACTERS))


def _encoded(text: str) -> bytes:
    """Keyboards differ in whether `è` is one character or two."""
    return unicodedata.normalize("NFKC", text).encode(errors="surrogatepass")


@cache
def _hash_of_nothing() -> str:
    return hash_password(new_token())
