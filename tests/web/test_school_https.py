"""`serve --school` on loopback: its certificates, the school's own, and a reverse proxy."""

import signal
import socket
import ssl
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from fastapi import FastAPI, Request

from tests.store.held import hold
from tests.web.school import PASSWORD
from trainer.core.errors import TrainerError
from trainer.store import Store, backup, retention
from trainer.web.school import authority, hosting
from trainer.web.school.certificates import GivenCertificate, OwnCertificate
from trainer.web.server import listen, serving
from trainer.web.site import SchoolSite

NOW = datetime.now(UTC)


def trusting(authority_der):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    context.load_verify_locations(cadata=authority_der)
    return context


def handshake(server_context, authority_der, host):
    """The certificate that a strict client accepts for `host`, from a server on loopback."""
    listener = listen(0)
    with (
        serving(FastAPI(), listener, server_context),
        socket.create_connection(listener.getsockname()) as connection,
        trusting(authority_der).wrap_socket(connection, server_hostname=host) as secured,
    ):
        return x509.load_der_x509_certificate(secured.getpeercert(binary_form=True))


def school_certificate(path, signer, hosts, made=NOW):
    path.write_bytes(authority.new_server_certificate(signer, hosts, made).to_pem())
    return path


@contextmanager
def command(*options):
    """The lines that the server prints, up to the code for the first instructor."""
    arguments = [
        "serve",
        "--school",
        "--host",
        "127.0.0.1",
        "--port",
        "0",
        "--lang",
        "en",
        *options,
    ]
    with subprocess.Popen(
        [sys.executable, "-m", "trainer", *arguments], stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            lines = [next(process.stdout)]
            while "enter this code" not in lines[-1]:
                lines.append(next(process.stdout))
            yield lines
        finally:
            process.send_signal(signal.SIGTERM)


def test_the_certificate_is_one_that_phones_accept_and_is_renewed(tmp_path):
    own = OwnCertificate(tmp_path, "192.168.7.20", ["aula.local"])
    first = handshake(own.context, own.authority_der, "192.168.7.20")
    assert first.not_valid_after_utc - first.not_valid_before_utc == timedelta(days=90)
    usages = first.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value
    assert list(usages) == [x509.ExtendedKeyUsageOID.SERVER_AUTH]
    own.refresh(NOW + timedelta(days=50))
    assert handshake(own.context, own.authority_der, "aula.local") == first
    own.refresh(NOW - timedelta(days=70))  # leaves one that has 19 days to go
    old = handshake(own.context, own.authority_der, "localhost")
    own.refresh()
    renewed = handshake(own.context, own.authority_der, "localhost")
    assert renewed.not_valid_after_utc > old.not_valid_after_utc + timedelta(days=60)


@pytest.mark.parametrize("host", ["bank.example", "192.168.8.20", "203.0.113.9"])
def test_the_authority_cannot_vouch_for_other_sites(tmp_path, host):
    own = OwnCertificate(tmp_path, "192.168.7.20")
    signer = authority.KeyedCertificate.from_pem((tmp_path / "authority.pem").read_bytes())
    forged = school_certificate(tmp_path / "forged.pem", signer, [host])
    with pytest.raises(ssl.SSLCertVerificationError, match="permitted subtree"):
        handshake(GivenCertificate(forged, forged).context, own.authority_der, host)


def test_devices_must_trust_again_only_on_a_network_that_is_new(tmp_path):
    hosts = "192.168.7.20", "192.168.7.33", "127.0.0.1", "10.1.1.5", "192.168.7.20"
    made = [OwnCertificate(tmp_path, host) for host in hosts]
    assert [own.replaced_authority for own in made] == [False, False, False, True, False]
    assert len({own.authority_der for own in made}) == 2


def test_listening_everywhere_names_the_likeliest_network(monkeypatch):
    addresses = "127.0.0.1", "172.17.0.1", "169.254.3.3", "192.168.7.20"
    adapters = [SimpleNamespace(ips=[SimpleNamespace(ip=ip, is_IPv4=True)]) for ip in addresses]
    monkeypatch.setattr(hosting.ifaddr, "get_adapters", lambda: adapters)
    planned = hosting.plan_hosting(hosting.HostingOptions("0.0.0.0"), 443)
    assert planned.site.address == "https://192.168.7.20/"
    assert planned.other_addresses == ("https://172.17.0.1/",)


def test_the_schools_certificate_is_checked_and_read_again(tmp_path):
    signer, hosts = authority.new_authority(["school.example"], NOW), ["radio.school.example"]
    signer_der = signer.certificate.public_bytes(Encoding.DER)
    path = school_certificate(tmp_path / "a.pem", signer, hosts)
    planned = hosting.plan_hosting(hosting.HostingOptions("127.0.0.1", None, (path, path)), 8730)
    assert planned.site.address == "https://radio.school.example:8730/"
    given = planned.certificate
    first = handshake(given.context, signer_der, hosts[0])
    school_certificate(path, signer, hosts)
    given.refresh()
    other = school_certificate(tmp_path / "b.pem", signer, hosts)
    expired = school_certificate(tmp_path / "c.pem", signer, hosts, NOW - timedelta(days=99))
    for files, cause in (
        ((path, other), "not the certificate's key"),
        ((expired, expired), "expired"),
    ):
        with pytest.raises(TrainerError, match=cause):
            GivenCertificate(*files)
    path.write_text("half written", "utf-8")
    with pytest.raises(TrainerError, match="PEM"):
        given.refresh()
    assert handshake(given.context, signer_der, hosts[0]) != first


@pytest.mark.parametrize(
    ("proxy", "seen"), [(None, "127.0.0.1"), ("127.0.0.2", "127.0.0.1"), ("127.0.0.1", "127.0.0.9")]
)
def test_forwarded_headers_are_believed_only_from_the_named_proxy(proxy, seen):
    app = FastAPI()

    @app.get("/")
    def sender(request: Request):
        return request.client.host

    with serving(app, listen(0), trusted_proxy=proxy) as address:
        headers = {"x-forwarded-for": "127.0.0.8, 127.0.0.9"}
        assert httpx.get(address, headers=headers, trust_env=False, timeout=30).json() == seen


def test_a_wildcard_stands_for_one_label():
    site = SchoolSite("https://127.0.0.1/", ("*.school.example",))
    hosts = "Radio.School.example:8730", "a.b.school.example", "school.example", "["
    assert list(map(site.origin_for, hosts)) == [
        "https://radio.school.example:8730",
        None,
        None,
        None,
    ]


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        ("--host 127.0.0.1", "--school"),
        ("--school --host 127.0.0.1 --cert a.pem", "--key"),
        ("--school --host 127.0.0.1 --port 0 --cert a.pem --key a.pem", "a.pem"),
        ("--school --host 127.0.0.1 --proxy-address 127.0.0.1", "--behind-proxy"),
        ("--school --behind-proxy https://school.example/radio", "no path"),
        ("--keep-voices 0", "forever"),
    ],
)
def test_unusable_options_are_refused(cli, options, advice):
    ran = cli("serve", *options.split())
    assert (ran.status, advice in ran.err) == (2, True)


def test_the_command_serves_a_school_which_is_backed_up_meanwhile(home, tmp_path):
    hold(Store(), spoken=False)
    with command("--keep-voices", "30") as lines:
        address, code = lines[0].split()[-1], lines[-1].split()[-1]
        der = httpx.get(
            f"{address}trust/gsmr-trainer.crt", verify=False, trust_env=False, timeout=60
        ).content
        with httpx.Client(
            base_url=address, verify=trusting(der), trust_env=False, timeout=60
        ) as client:
            client.post("api/setup", json={"name": "Irene", "password": PASSWORD, "code": code})
            assert backup.write_backup(home, tmp_path / "backup.zip") == 1
            assert client.get("api/desk/calls").status_code == 200
        with pytest.raises(TrainerError, match="running"):
            backup.restore_backup(home, tmp_path / "backup.zip", replace=True)
    printed = "".join(lines)
    assert ("█" in printed, SchoolSite(address, authority_der=der).fingerprint in printed) == (
        True,
        True,
    )
    assert retention.kept_days() == 30
    backup.restore_backup(tmp_path / "new", tmp_path / "backup.zip")
    assert OwnCertificate(tmp_path / "new" / "certificates", "127.0.0.1").authority_der == der


def test_behind_a_proxy_the_public_origin_is_the_only_one():
    with command("--behind-proxy", "https://Radio.school.example:443") as lines:
        (address,) = (line.split()[-1] for line in lines if "forward" in line)
        body = {"name": "Irene", "password": PASSWORD, "code": lines[-1].split()[-1]}
        answers = [
            httpx.post(
                f"{address}api/setup",
                json=body,
                headers={"origin": origin},
                trust_env=False,
                timeout=60,
            )
            for origin in (address.rstrip("/"), "https://radio.school.example")
        ]
    assert [answer.status_code for answer in answers] == [403, 201]
    assert "Secure" in answers[1].headers["set-cookie"]
