"""Who may use a server: accounts, their passwords, their logins, and class rosters."""

from trainer.accounts.accounts import Accounts
from trainer.accounts.model import Account, AccountError
from trainer.accounts.tables import ACCOUNT_TABLES

__all__ = ["ACCOUNT_TABLES", "Account", "AccountError", "Accounts"]
