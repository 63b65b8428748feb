"""The server's own certificate authority, and the short-lived certificates that it signs.

A device that trusts an authority believes it about any site, unless the authority is limited.
This one can vouch only for the server's names and for the addresses of its own network.
"""

import ipaddress
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from trainer.web.site import is_ip_address

AUTHORITY_LIFETIME = timedelta(days=3650)
#: Apple's devices refuse a server's certificate that lasts more than 825 days.
SERVER_LIFETIME = timedelta(days=90)
#: For devices whose clocks are behind.
_BACKDATING = timedelta(days=1)
#: By IP version. Within such a network, a new address from the router needs no new authority.
_NETWORK_PREFIX_BITS = {4: 24, 6: 64}
_NAME_SUFFIX_BYTES = 3


@dataclass(frozen=True)
class KeyedCertificate:
    """A certificate with its private key."""

    certificate: x509.Certificate
    key: ec.EllipticCurvePrivateKey

    @classmethod
    def from_pem(cls, pem: bytes) -> "KeyedCertificate":
        """Raises ValueError unless `to_pem` wrote it."""
        key = serialization.load_pem_private_key(pem, None)
        if not isinstance(key, ec.EllipticCurvePrivateKey):
            raise ValueError("not an elliptic-curve key")
        return cls(x509.load_pem_x509_certificate(pem), key)

    def to_pem(self) -> bytes:
        """The key, then the certificate."""
        pem = serialization.Encoding.PEM
        key = self.key.private_bytes(
            pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        return key + self.certificate.public_bytes(pem)


def new_authority(
    hosts: Iterable[str], now: datetime, earlier: x509.Certificate | None = None
) -> KeyedCertificate:
    """An authority for these hosts, and for all that an `earlier` one was for."""
    key = ec.generate_private_key(ec.SECP256R1())
    # A device tells authorities apart by their names.
    name = _name(f"GSM-R Trainer {secrets.token_hex(_NAME_SUFFIX_BYTES).upper()}")
    permitted = [*(_permitted(earlier) if earlier else []), *map(_subtree, hosts)]
    certificate = (
        _builder(name, key, now, AUTHORITY_LIFETIME)
        .issuer_name(name)
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .add_extension(_key_usage(signs_certificates=True), critical=True)
        .add_extension(x509.NameConstraints(list(dict.fromkeys(permitted)), None), critical=True)
        .sign(key, hashes.SHA256())
    )
    return KeyedCertificate(certificate, key)


def new_server_certificate(
    authority: KeyedCertificate, hosts: Sequence[str], now: datetime
) -> KeyedCertificate:
    """A certificate for these hosts, with a new key."""
    key = ec.generate_private_key(ec.SECP256R1())
    signer = x509.AuthorityKeyIdentifier.from_issuer_public_key(authority.key.public_key())
    certificate = (
        _builder(_name("GSM-R Trainer server"), key, now, SERVER_LIFETIME)
        .issuer_name(authority.certificate.subject)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(_key_usage(signs_certificates=False), critical=True)
        .add_extension(x509.SubjectAlternativeName(map(_alternative_name, hosts)), critical=False)
        .add_extension(signer, critical=False)
        .sign(authority.key, hashes.SHA256())
    )
    return KeyedCertificate(certificate, key)


def may_vouch_for(authority: x509.Certificate, host: str) -> bool:
    """Whether the authority's limits include this host."""
    return _subtree(host) in _permitted(authority)


def hosts_of(certificate: x509.Certificate) -> list[str]:
    """The names, then the addresses, that a server's certificate is for."""
    try:
        names = certificate.extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    except x509.ExtensionNotFound:
        return []
    hosts = [*names.get_values_for_type(x509.DNSName), *names.get_values_for_type(x509.IPAddress)]
    return [str(host).lower() for host in hosts]


def _builder(
    subject: x509.Name, key: ec.EllipticCurvePrivateKey, now: datetime, lifetime: timedelta
) -> x509.CertificateBuilder:
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - _BACKDATING)
        .not_valid_after(now - _BACKDATING + lifetime)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
    )


def _key_usage(signs_certificates: bool) -> x509.KeyUsage:
    return x509.KeyUsage(
        digital_signature=not signs_certificates,
        key_cert_sign=signs_certificates,
        crl_sign=signs_certificates,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )


def _name(common_name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, common_name)])


def _alternative_name(host: str) -> x509.GeneralName:
    return x509.IPAddress(ipaddress.ip_address(host)) if is_ip_address(host) else x509.DNSName(host)


def _subtree(host: str) -> x509.GeneralName:
    """The limit that admits a host. A public address is admitted without its neighbours."""
    if not is_ip_address(host):
        return x509.DNSName(host)
    address = ipaddress.ip_address(host)
    has_neighbours = address.is_private and not address.is_loopback
    bits = _NETWORK_PREFIX_BITS[address.version] if has_neighbours else address.max_prefixlen
    return x509.IPAddress(ipaddress.ip_network((host, bits), strict=False))


def _permitted(authority: x509.Certificate) -> list[x509.GeneralName]:
    limits = authority.extensions.get_extension_for_class(x509.NameConstraints).value
    return list(limits.permitted_subtrees or [])
