"""What a browser's cookies stand for. The records keep only the hashes of their values."""

import time
from datetime import timedelta

from trainer.accounts.accounts import Accounts
from trainer.accounts.model import Account
from trainer.accounts.passwords import hash_token, new_token

#: A further login ends the account's oldest one.
MAX_LOGINS_PER_ACCOUNT = 10
KNOWN_BROWSER_LIFETIME = timedelta(days=180)
_MAX_BROWSERS_PER_ACCOUNT = 20


class Logins:
    """Who is logged in, and which browsers each account has used."""

    def __init__(self, accounts: Accounts) -> None:
        self._accounts = accounts

    def begin(self, account: Account, lifetime: timedelta, browser_token: str) -> str:
        """Log an account in from a browser. Returns the token for its login cookie."""
        token = new_token()
        entries = (
            ("logins", token, lifetime, MAX_LOGINS_PER_ACCOUNT),
            ("known_browsers", browser_token, KNOWN_BROWSER_LIFETIME, _MAX_BROWSERS_PER_ACCOUNT),
        )
        with self._accounts.transaction(write=True) as db:
            for table, value, lasts, most in entries:
                row = [hash_token(value), account.id, time.time() + lasts.total_seconds()]
                db.execute(f"REPLACE INTO {table} VALUES (?, ?, ?)", row)
                db.execute(
                    f"DELETE FROM {table} WHERE expires < ? OR rowid IN (SELECT rowid FROM {table} "
                    "WHERE account = ? ORDER BY expires DESC LIMIT -1 OFFSET ?)",
                    [time.time(), account.id, most],
                )
        return token

    def account_of(self, token: str) -> Account | None:
        """Who a login cookie stands for, unless it has expired or was revoked."""
        query = """SELECT accounts.* FROM logins JOIN accounts ON account = id
            WHERE token_hash = ? AND expires > ?"""
        with self._accounts.transaction() as db:
            row = db.execute(query, [hash_token(token), time.time()]).fetchone()
        return Account.from_row(row) if row else None

    def end(self, token: str) -> None:
        """Log one browser out."""
        with self._accounts.transaction(write=True) as db:
            db.execute("DELETE FROM logins WHERE token_hash = ?", [hash_token(token)])

    def is_known_browser(self, name: str, browser_token: str) -> bool:
        """Whether the account of this name has logged in from this browser before."""
        if not (account := self._accounts.find(name)):
            return False
        query = "SELECT 1 FROM known_browsers WHERE account = ? AND token_hash = ? AND expires > ?"
        values = [account.id, hash_token(browser_token), time.time()]
        with self._accounts.transaction() as db:
            return bool(db.execute(query, values).fetchone())
