"""What `serve --school` adds: its options, and what it prints."""

import argparse
import ipaddress
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.cli import output
from trainer.cli.output import tr
from trainer.core.errors import TrainerError
from trainer.core.text import msg

if TYPE_CHECKING:
    from trainer.web.school.hosting import Hosting, HostingOptions

_EVERY_NETWORK = "0.0.0.0"
_LOOPBACK = "127.0.0.1"
_LABEL = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?"
_HOST_NAME = rf"{_LABEL}(\.{_LABEL})*"
_SCHOOL_OPTIONS = ("host", "name", "cert", "key", "behind_proxy", "proxy_address")
_QR_BORDER_SQUARES = 2
#: One character shows two squares of a QR code, the upper and the lower.
_QR_BLOCKS = {"00": " ", "10": "▀", "01": "▄", "11": "█"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(tr("for a school"))
    group.add_argument(
        "--school", action="store_true", help=tr("serve a class over HTTPS, with accounts")
    )
    group.add_argument(
        "--host",
        type=_host,
        metavar=tr("ADDRESS"),
        help=tr("listen on this address (default: all; behind a proxy, 127.0.0.1)"),
    )
    group.add_argument(
        "--name",
        type=_host,
        metavar=tr("NAME"),
        help=tr("the name or address of this computer that trainees type"),
    )
    group.add_argument(
        "--cert", type=Path, metavar="FILE", help=tr("the school's certificate, in PEM format")
    )
    group.add_argument("--key", type=Path, metavar="FILE", help=tr("the key of that certificate"))
    group.add_argument(
        "--behind-proxy",
        type=_proxy_url,
        metavar="URL",
        help=tr("a reverse proxy speaks HTTPS at this address, and this server HTTP"),
    )
    group.add_argument(
        "--proxy-address",
        type=_ip_address,
        metavar=tr("ADDRESS"),
        help=tr("where the proxy connects from (default: 127.0.0.1)"),
    )


def hosting_options(args: argparse.Namespace) -> "HostingOptions | None":
    """None without `--school`. Raises TrainerError for options that do not go together."""
    given = [f"--{name.replace('_', '-')}" for name in _SCHOOL_OPTIONS if getattr(args, name)]
    if not args.school:
        if given:
            raise _needs(given[0], "--school")
        return None
    for option, needed in (
        ("--cert", "--key"),
        ("--key", "--cert"),
        ("--proxy-address", "--behind-proxy"),
    ):
        if option in given and needed not in given:
            raise _needs(option, needed)
    from trainer.web.school.hosting import HostingOptions

    return HostingOptions(
        host=args.host or (_LOOPBACK if args.behind_proxy else _EVERY_NETWORK),
        name=args.name,
        certificate_files=(args.cert, args.key) if args.cert else None,
        proxy_url=args.behind_proxy,
    )


def trusted_proxy(args: argparse.Namespace) -> str | None:
    """The one address whose forwarded headers are believed."""
    return (args.proxy_address or _LOOPBACK) if args.behind_proxy else None


def announce(hosting: "Hosting", listened_at: str, setup_code: str | None) -> None:
    """Print what the school needs to know, after the address."""
    from trainer.web.school.certificates import OwnCertificate

    site = hosting.site
    _print_qr_code(site.address)
    for address in hosting.other_addresses:
        print(tr("It is also at {address}", address=address))
    if site.behind_proxy:
        print(tr("The proxy must forward to {address}", address=listened_at))
    if isinstance(hosting.certificate, OwnCertificate):
        print(
            tr("Each device must trust the server once: {address}", address=f"{site.address}trust")
        )
        print(
            tr("The certificate's SHA-256 fingerprint: {fingerprint}", fingerprint=site.fingerprint)
        )
        if hosting.certificate.replaced_authority:
            output.warn(
                tr(
                    "The certificate did not fit this address or had run out, so a new one was "
                    "made. Every device must trust it again."
                )
            )
    if setup_code:
        print(
            tr(
                "To set up the first instructor, open the address and enter this code: {code}",
                code=setup_code,
            )
        )
    sys.stdout.flush()


def _print_qr_code(address: str) -> None:
    from trainer.web.school.qr_code import qr_rows

    rows = qr_rows(address, _QR_BORDER_SQUARES)
    rows.append("0" * len(rows))  # a code has an odd number of rows
    console = output.console()
    for upper, lower in zip(rows[::2], rows[1::2], strict=True):
        line = "".join(_QR_BLOCKS[above + below] for above, below in zip(upper, lower, strict=True))
        console.print(line, style="black on bright_white", soft_wrap=True)


def _needs(option: str, needed: str) -> TrainerError:
    return TrainerError(msg("{option} works only with {needed}.", option=option, needed=needed))


def _host(text: str) -> str:
    try:
        return str(ipaddress.ip_address(text))
    except ValueError:
        if re.fullmatch(_HOST_NAME, text.lower()):
            return text.lower()
    raise argparse.ArgumentTypeError(
        tr("give an address such as 192.168.1.20 or a name such as radio.school.example")
    )


def _ip_address(text: str) -> str:
    try:
        return str(ipaddress.ip_address(text))
    except ValueError:
        raise argparse.ArgumentTypeError(tr("give an address such as 192.168.1.20")) from None


def _proxy_url(text: str) -> str:
    """As a browser writes it in Origin, and with a slash at the end."""
    url = text.lower().removesuffix("/")
    if not re.fullmatch(rf"https://{_HOST_NAME}(:[0-9]{{1,5}})?", url):
        raise argparse.ArgumentTypeError(
            tr("give an address that begins with https:// and has no path after the name")
        )
    return url.removesuffix(":443") + "/"
