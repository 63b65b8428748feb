"""The accounts' tables in the records' file."""

from trainer.store.package_tables import PackageTables

_TABLES = (
    """CREATE TABLE accounts (
        id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
        role TEXT NOT NULL CHECK (role IN ('instructor', 'trainee')),
        class TEXT NOT NULL DEFAULT '', password_hash TEXT, code_hash TEXT, code_expires REAL)""",
    """CREATE TABLE logins (
        token_hash TEXT PRIMARY KEY,
        account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE, expires REAL NOT NULL)""",
    """CREATE TABLE known_browsers (
        token_hash TEXT NOT NULL, account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE,
        expires REAL NOT NULL, PRIMARY KEY (token_hash, account))""",
)

#: An account and the trainee of the same `key` are one person. These keep their name and class
#: alike, whether the desk, a command or an import changes the trainee.
_TRIGGERS = (
    """CREATE TRIGGER trainee_takes_class AFTER INSERT ON trainees BEGIN
        UPDATE trainees SET class = (SELECT class FROM accounts WHERE key = new.key)
        WHERE key = new.key AND key IN (SELECT key FROM accounts);
    END""",
    """CREATE TRIGGER account_takes_class AFTER UPDATE OF class ON trainees
    WHEN old.class != new.class BEGIN
        UPDATE accounts SET class = new.class WHERE key = new.key;
    END""",
    """CREATE TRIGGER account_takes_spelling AFTER UPDATE OF name ON trainees BEGIN
        UPDATE accounts SET name = new.name WHERE key = new.key;
    END""",
    """CREATE TRIGGER account_follows_calls AFTER UPDATE OF trainee ON calls
    WHEN new.trainee NOT IN (SELECT key FROM accounts) BEGIN
        UPDATE accounts
        SET (key, name, class) = (SELECT key, name, class FROM trainees WHERE key = new.trainee)
        WHERE key = old.trainee;
    END""",
)

ACCOUNT_TABLES = PackageTables("accounts", steps=((*_TABLES, *_TRIGGERS),))
