"""The certificate that a school's server shows: its own, kept fresh, or the school's."""

import ssl
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.serialization import Encoding

from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE, open_file, private_file
from trainer.core.text import msg
from trainer.web.school import authority
from trainer.web.school.authority import KeyedCertificate

#: The server's own certificate is replaced when it has less than this left.
RENEWAL_MARGIN = timedelta(days=30)
_LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "::1")


class OwnCertificate:
    """Kept in `folder`. Devices trust the authority, so they never notice a renewal."""

    def __init__(self, folder: Path, main_host: str, other_hosts: Sequence[str] = ()) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._authority_path = folder / "authority.pem"
        self._server_path = folder / "server.pem"
        self.replaced_authority = False
        """Whether every device must trust the server anew."""
        wanted = list(dict.fromkeys([main_host, *other_hosts, *_LOOPBACK_HOSTS]))
        self._authority = self._authority_for(main_host, wanted)
        issuer = self._authority.certificate
        self.hosts = [host for host in wanted if authority.may_vouch_for(issuer, host)]
        self.authority_der = issuer.public_bytes(Encoding.DER)
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.refresh()

    def refresh(self, now: datetime | None = None) -> None:
        """Renew the certificate if it is due. New connections get the new one."""
        now = now or datetime.now(UTC)
        if not self._is_server_certificate_good(now):
            renewed = authority.new_server_certificate(self._authority, self.hosts, now)
            _write(self._server_path, renewed.to_pem())
        self.context.load_cert_chain(self._server_path)

    def _authority_for(self, main_host: str, hosts: Sequence[str]) -> KeyedCertificate:
        now = datetime.now(UTC)
        earlier = None
        if self._authority_path.exists():
            kept = _read_authority(self._authority_path)
            earlier = kept.certificate
            lasts = earlier.not_valid_after_utc > now + authority.SERVER_LIFETIME
            if lasts and authority.may_vouch_for(earlier, main_host):
                return kept
            self.replaced_authority = True
        made = authority.new_authority(hosts, now, earlier)
        _write(self._authority_path, made.to_pem())
        return made

    def _is_server_certificate_good(self, now: datetime) -> bool:
        try:
            certificate = KeyedCertificate.from_pem(self._server_path.read_bytes()).certificate
            certificate.verify_directly_issued_by(self._authority.certificate)
        except (FileNotFoundError, ValueError, InvalidSignature):
            return False
        renewal = certificate.not_valid_after_utc - RENEWAL_MARGIN
        is_fresh = certificate.not_valid_before_utc <= now < renewal
        return is_fresh and set(authority.hosts_of(certificate)) == set(self.hosts)


class GivenCertificate:
    """The school's own files, which something else renews."""

    def __init__(self, certificate_path: Path, key_path: Path) -> None:
        self._certificate_path = certificate_path
        self._key_path = key_path
        self.hosts = authority.hosts_of(self._checked())
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.refresh()

    def refresh(self) -> None:
        """Read the files again. If they are unusable, the certificate in use stays."""
        self._checked()
        self.context.load_cert_chain(self._certificate_path, self._key_path, password="")

    def _checked(self) -> x509.Certificate:
        path = self._certificate_path
        try:
            certificate = x509.load_pem_x509_certificate(_read(path))
        except ValueError as error:
            cause = msg("this is not a certificate in PEM format. Convert it, or ask for that.")
            raise FileError(path, cause) from error
        if certificate.not_valid_after_utc < datetime.now(UTC):
            day = certificate.not_valid_after_utc.date().isoformat()
            raise FileError(path, msg("this certificate expired on {day}. Renew it.", day=day))
        _read(self._key_path)  # OpenSSL's error would not say which file is missing
        try:
            trial = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            trial.load_cert_chain(path, self._key_path, password="")
        except ssl.SSLError as error:
            cause = msg("this is not the certificate's key in PEM format, without a passphrase.")
            raise FileError(self._key_path, cause) from error
        return certificate


def _read_authority(path: Path) -> KeyedCertificate:
    try:
        return KeyedCertificate.from_pem(_read(path))
    except ValueError as error:
        cause = msg(
            "this file is damaged. Restore it from a backup, or delete it and let every device "
            "trust the server again."
        )
        raise FileError(path, cause) from error


def _read(path: Path) -> bytes:
    with open_file(path, MEGABYTE) as file:
        return file.read()


def _write(path: Path, pem: bytes) -> None:
    with private_file(path) as file:
        file.write(pem)
