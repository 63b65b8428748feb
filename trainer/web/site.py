"""The address under which a school's server is reached."""

import hashlib
import ipaddress
from dataclasses import dataclass
from urllib.parse import urlsplit

_HTTPS_PORT = 443


@dataclass(frozen=True)
class SchoolSite:
    """What `serve --school` knows about its own address."""

    address: str
    """What trainees open, such as `https://192.168.1.20:8730/`."""
    host_names: tuple[str, ...] = ()
    """Other names of the server, in lower case. `*.school.example` stands for any first label."""
    behind_proxy: bool = False
    authority_der: bytes | None = None
    """The certificate that devices are to trust, if the server has made its own."""

    @property
    def fingerprint(self) -> str | None:
        """The authority's SHA-256, as devices show it."""
        if self.authority_der is None:
            return None
        return hashlib.sha256(self.authority_der).digest().hex(" ").upper()

    def origin_for(self, host_header: str) -> str | None:
        """The Origin of the server's own pages, or None if the Host is another server's."""
        if not self._is_own_host(host_header):
            return None
        if self.behind_proxy:  # which may have put its own connection's address in Host
            return self.address.rstrip("/")
        return f"https://{host_header.lower()}"

    def _is_own_host(self, host_header: str) -> bool:
        try:
            host = urlsplit(f"//{host_header}").hostname or ""
        except ValueError:
            return False
        own = {"localhost", urlsplit(self.address).hostname, *self.host_names}
        wildcard = "*." + host.partition(".")[2]
        # Another site can point a name of its own at this server, but not a number.
        return host in own or wildcard in own or is_ip_address(host)


def is_ip_address(host: str) -> bool:
    """Whether a host is given by its number, not by a name."""
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True


def url(scheme: str, host: str, port: int) -> str:
    """The address of a server's front page."""
    bracketed = f"[{host}]" if ":" in host else host
    if (scheme, port) == ("https", _HTTPS_PORT):
        return f"{scheme}://{bracketed}/"
    return f"{scheme}://{bracketed}:{port}/"
