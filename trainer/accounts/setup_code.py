"""The one-time code with which a school's first instructor makes their account."""

import secrets
import threading

from trainer.accounts import passwords
from trainer.accounts.accounts import Accounts
from trainer.accounts.model import Account


class SetupCode:
    """Only the console shows it. It lasts until there is an instructor, or the server stops."""

    def __init__(self, accounts: Accounts) -> None:
        self._accounts = accounts
        self._lock = threading.Lock()
        self._code: str | None = None

    def issue(self) -> str | None:
        """A new code, or None if the school has an instructor."""
        self._code = None if self._accounts.has_instructor() else passwords.new_code()
        return self._code

    def is_open(self) -> bool:
        """Whether a code can still be used."""
        return self._code is not None and not self._accounts.has_instructor()

    def redeem(self, code: str, name: str, password: str) -> Account | None:
        """The new instructor, or None if the code is wrong or used."""
        with self._lock:
            right_hash = passwords.hash_code(self._code or "")
            if not (
                self.is_open() and secrets.compare_digest(passwords.hash_code(code), right_hash)
            ):
                return None
            account = self._accounts.add(name, "instructor", password)
            self._code = None
        return account
