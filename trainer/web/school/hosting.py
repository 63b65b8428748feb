"""From the options of `serve --school` to the server's address and certificate."""

import ipaddress
import re
import socket
from dataclasses import dataclass
from pathlib import Path

import ifaddr

from trainer.core import paths
from trainer.web.school.certificates import GivenCertificate, OwnCertificate
from trainer.web.site import SchoolSite, is_ip_address, url

#: Classroom networks are likelier in the first of these; containers and VPNs take the last.
_USUAL_NETWORKS = tuple(map(ipaddress.ip_network, ("192.168.0.0/16", "10.0.0.0/8", "0.0.0.0/0")))


@dataclass(frozen=True)
class HostingOptions:
    """How the school wants its server reached."""

    host: str
    """The address that is listened on."""
    name: str | None = None
    certificate_files: tuple[Path, Path] | None = None
    proxy_url: str | None = None


@dataclass(frozen=True)
class Hosting:
    """`certificate` is None where a reverse proxy speaks HTTPS in the server's place."""

    site: SchoolSite
    certificate: OwnCertificate | GivenCertificate | None
    other_addresses: tuple[str, ...] = ()
    """Where this computer is on several networks."""


def plan_hosting(options: HostingOptions, port: int) -> Hosting:
    """It makes the server's own certificate, if that is needed."""
    given = GivenCertificate(*options.certificate_files) if options.certificate_files else None
    if options.proxy_url:
        names = (options.host, *filter(None, [options.name]))
        return Hosting(SchoolSite(options.proxy_url, names, behind_proxy=True), given)
    reachable = _reachable_hosts(options.host)
    if given:
        named = [host for host in given.hosts if not host.startswith("*")]
        likeliest = options.host if options.host in named else [*named, *reachable][0]
        site = SchoolSite(url("https", options.name or likeliest, port), tuple(given.hosts))
        return Hosting(site, given)
    main_host = options.name or reachable[0]
    own = OwnCertificate(paths.home() / "certificates", main_host, [*reachable, *_local_names()])
    site = SchoolSite(
        url("https", main_host, port), tuple(own.hosts), authority_der=own.authority_der
    )
    others = [host for host in reachable if host != main_host and host in own.hosts]
    return Hosting(site, own, tuple(url("https", host, port) for host in others))


def _reachable_hosts(listened_on: str) -> list[str]:
    """What a browser can be pointed at, the likeliest first."""
    if not (is_ip_address(listened_on) and ipaddress.ip_address(listened_on).is_unspecified):
        return [listened_on]
    adapters = ifaddr.get_adapters()
    found = [ipaddress.IPv4Address(ip.ip) for each in adapters for ip in each.ips if ip.is_IPv4]
    usable = [address for address in found if not (address.is_loopback or address.is_link_local)]
    ordered = [str(each) for network in _USUAL_NETWORKS for each in usable if each in network]
    return list(dict.fromkeys(ordered)) or ["127.0.0.1"]


def _local_names() -> list[str]:
    """The name under which this computer announces itself on its network, if it is a valid one."""
    name = socket.gethostname().partition(".")[0].lower()
    return [f"{name}.local"] if re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", name) else []
