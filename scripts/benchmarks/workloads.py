"""What scripts/benchmark runs: the traces, the invariants, and the command lines of lookback and its peers."""
import dataclasses
import os
import pathlib
import subprocess
import sys
import typing

ROOT = pathlib.Path(__file__).resolve().parents[2]
LOOKBACK = os.environ.get("LOOKBACK", str(ROOT / "scripts" / "lookback"))
JAR = str(ROOT / "target" / "lookback.jar")
MILLION = 1_000_000
TRANSACTION = "sip.Call-ID sip.CSeq.seq sip.CSeq.method"
KEYS = {
    "sip": "sip.Method sip.Status-Code " + TRANSACTION,
    "gtpv2": "gtpv2.message_type gtpv2.teid gtpv2.seq",
    "diameter": "diameter.cmd.code diameter.hopbyhopid diameter.Session-Id",
    "5gc": "ngap.procedureCode ngap.RAN_UE_NGAP_ID nas_5gs.mm.message_type nas_5gs.sm.message_type http2.headers.path "
           "http2.headers.status json.key pfcp.msg_type pfcp.seqno",
}
FLOOD_PACKETS = 200_000
# What each flood of captures.py is called, and the generated flow on the same transport that it is compared with.
FLOODS = {
    "unanswered-invites": ("unanswered INVITEs", "sip"),
    "sctp-inits": ("SCTP INITs", "diameter"),
    "gapped-connections": ("packets of TCP connections with a gap", "sip-tcp"),
    "ipv4-fragments": ("lone IPv4 fragments", "sip"),
    "ipv6-fragments": ("lone IPv6 fragments", "sip"),
    "sctp-fragments": ("lone SCTP fragments", "diameter"),
    "syns": ("TCP SYNs", "sip-tcp"),
    "port-scan": ("packets of a UDP port scan", "sip"),
    "udp-flows": ("UDP flows of one packet", "sip"),
    "gtpu-flows": ("GTP-U tunnels of one packet", "sip"),
}
HEADLINE_FLOODS = ("unanswered-invites", "sctp-inits", "gapped-connections", "ipv4-fragments")


@dataclasses.dataclass(frozen=True)
class Command:
    words: tuple
    # With a heap, the command prints a JSON report, which tells whether anything was dropped.
    heap: str = ""
    # lookback's verdicts are 0, 1 and 3.
    statuses: tuple = (0,)
    # What the table calls it as a peer, if not by its first word.
    name: str = dataclasses.field(default="", compare=False)


class Limit(typing.NamedTuple):
    """What a row is held to."""
    text: str
    # The least that the peer's time, divided by ours, may be.
    ratio: float = 0
    may_drop: bool = True


class Row(typing.NamedTuple):
    group: str
    title: str
    # Makes the files, and gives lookback's command and perhaps a peer's.
    prepare: typing.Callable[[], tuple[Command, typing.Optional[Command]]]
    limit: typing.Optional[Limit] = None


class Workloads:
    """Makes each file when it is first needed, and keeps it in a directory."""

    def __init__(self, directory):
        self.directory = pathlib.Path(directory)
        self.directory.mkdir(parents=True, exist_ok=True)

    def made(self, name, *command):
        path = self.directory / name
        if not path.exists():
            draft = path.with_suffix(".part")
            with open(draft, "wb") as out:
                subprocess.run(command, stdout=out, stderr=subprocess.DEVNULL, check=True)
            draft.rename(path)
        return str(path)

    def trace(self, flow, messages):
        """500 sessions start each second. Every SIP call has media ports of its own."""
        return self.made(f"{flow}-{messages}.pcap", LOOKBACK, "generate", flow, f"--messages={messages}", "--rate=500", "-o", "-")

    def capture(self, kind, packets):
        return self.made(f"{kind}-{packets}.pcap", sys.executable, ROOT / "scripts/benchmarks/captures.py", kind, str(packets))

    def pdml(self, messages):
        return self.made(f"sip-{messages}.pdml", "tshark", "-n", "-r", self.trace("sip", messages), "-T", "pdml")

    def json_lines(self, messages):
        fields = [word for field in KEYS["sip"].split() for word in ("-e", field)]
        return self.made(f"sip-{messages}.jsonl", LOOKBACK, "events", self.trace("sip", messages), "--format=jsonl", *fields)

    def invariants(self, name, bodies):
        path = self.directory / f"{name}.xml"
        items = "".join(f'<invariant id="{name}.{i}">{body}</invariant>\n' for i, body in enumerate(bodies))
        path.write_text(f'<invariants protocol="sip">\n{items}</invariants>\n')
        return str(path)

    def one(self):
        return self.invariants("one", [answers("request", TRANSACTION)])

    def many(self, count):
        """No two are equal; they have ten patterns and three keys between them."""
        keys = [TRANSACTION, "sip.Call-ID", "sip.Call-ID sip.from.tag"]
        messages = "request INVITE ACK BYE CANCEL 1xx 2xx final failure response".split()
        return self.invariants(f"many{count}", [answers(messages[i % 10], keys[i % 3], f"{32_000 - i}ms") for i in range(count)])

    def hard(self):
        chain = ""
        for _ in range(8):
            chain = f'<preceded-by same="sip.Call-ID" within="32s">{chain}</preceded-by>'
        return {
            "one hot key": self.invariants("hot", [answers("request", "sip.CSeq.method")]),
            "all keys distinct": self.invariants("distinct", ['<when/><not-preceded-by same="frame.number" within="32s"/>']),
            "every occurrence fails": self.invariants("failing", ['<when/><followed-by same="frame.number" within="1s"/>']),
            "a chain eight deep": self.invariants("deep", ['<when message="2xx"/>' + chain]),
        }

    def large_state(self):
        """The trace lasts six minutes, so nothing leaves these windows before its end."""
        def measure(name, what):
            return self.invariants(name, [f'<when/><measure {what} same="msg.protocol" within="1h" at-most="9000000000"/>'])
        window = "(${frame.number} * 7919 % 1000003 + 3600000) ms"
        return {
            "a count over a million messages on one key": measure("count", 'of="count"'),
            "a sum over them": measure("sum", 'of="sum" value="sip.CSeq.seq"'),
            "their distinct Call-IDs": measure("values", 'of="distinct" value="sip.Call-ID"'),
            "a million waiters with different deadlines": self.invariants("waiters", [
                f'<when/><not-followed-by message="REFER" same="sip.Call-ID sip.CSeq.seq" within="{window}"/>']),
        }

    def scenario(self, rounds):
        """The shipped SS7 test, which has 84 expected events a round."""
        folder = self.directory / f"quad-{rounds}"
        if not (folder / "actions.csv").exists():
            folder.mkdir(exist_ok=True)
            subprocess.run([ROOT / "scripts" / "samples" / "ss7-quad", folder, str(rounds)], check=True)
        return lookback("--merge", f"{folder}/east.pcap", f"{folder}/west.pcap", f"--actions={folder}/actions.csv",
                        f"--scenario={ROOT}/scenarios/ss7-quad.xml", f"--param=rounds={rounds}")

    def woodstox(self, pdml):
        subprocess.run(["javac", "-cp", JAR, "-d", self.directory, ROOT / "scripts/benchmarks/BareWoodstox.java"], check=True)
        return Command(("java", "-XX:+UseSerialGC", "-cp", f"{JAR}:{self.directory}", "BareWoodstox", pdml), name="bare Woodstox")


def answers(message, key, window="32s"):
    return f'<when message="response"/><preceded-by message="{message}" same="{key}" within="{window}"/>'


def lookback(*arguments, heap="", name=""):
    return Command((LOOKBACK, "check", *arguments, *(["--format=json"] if heap else [])), heap, (0, 1, 3), name)


def tshark(trace, protocol):
    fields = [word for field in KEYS[protocol].split() for word in ("-e", field)]
    # Without this option, tshark stops at the security header of NAS.
    options = ("-o", "nas-5gs.null_decipher:TRUE") if protocol == "5gc" else ()
    return Command(("tshark", "-n", "--disable-protocol", "sdp", *options, "-r", trace, "-T", "fields", *fields))


def tcpdump(trace):
    return Command(("tcpdump", "-r", trace, "-w", "-"))


def times_as_fast(factor):
    return Limit(f"at least {factor}× as fast", factor)


def times_as_long(factor):
    return Limit(f"at most {factor}× as long", 1 / factor)


def flood(files, group, kind):
    title, flow = FLOODS[kind]

    def prepare():
        ordinary = lookback(files.trace(flow, FLOOD_PACKETS), heap="256m", name=f"ordinary `{flow}` traffic")
        return lookback(files.capture(kind, FLOOD_PACKETS), heap="256m"), ordinary
    return Row(group, f"{FLOOD_PACKETS:,} {title}, `-Xmx256m`", prepare, times_as_long(2))


def headline(files):
    """The figures that lookback is held to."""
    def against_tshark(title, flow, factor, *options):
        return Row("headline", title, lambda: (lookback(files.trace(flow, MILLION), *options), tshark(files.trace(flow, MILLION), flow)),
                   times_as_fast(factor))

    def media():
        return lookback(files.capture("rtp", 4 * MILLION)), tcpdump(files.capture("rtp", 4 * MILLION))

    def small():
        return lookback(files.trace("sip", 100)), Command(("tshark", "-n", "-r", files.trace("sip", 100)))

    yield against_tshark("SIP, no options", "sip", 12)
    yield against_tshark("SIP, one invariant", "sip", 30, "-i", files.one())
    yield against_tshark("GTPv2, no options", "gtpv2", 10)
    yield against_tshark("Diameter, no options", "diameter", 15)
    yield against_tshark("A 5G core (NGAP, NAS, SBI, PFCP), no options", "5gc", 15)
    yield Row("headline", "4,000,000 RTP packets in 1,000 streams", media, times_as_long(2))
    for heap, limit in (("256m", Limit("drops nothing", may_drop=False)), ("128m", None)):
        yield Row("headline", f"SIP, no options, `-Xmx{heap}`", lambda h=heap: (lookback(files.trace("sip", MILLION), heap=h), None), limit)
        yield Row("headline", f"300,000 unanswered INVITEs, `-Xmx{heap}`",
                  lambda h=heap: (lookback(files.capture("unanswered-invites", 300_050), heap=h), None), limit)
    for kind in HEADLINE_FLOODS:
        yield flood(files, "headline", kind)
    yield Row("headline", "100 SIP messages, no options", small, times_as_long(1.5))


def rows(files):
    yield from headline(files)
    yield from (flood(files, "floods", kind) for kind in FLOODS if kind not in HEADLINE_FLOODS)
    yield from (Row(*row) for row in details(files))


def details(files):
    """The rows without a limit."""
    def sip(messages=MILLION):
        return files.trace("sip", messages)

    def against_tshark(flow, protocol, rules):
        return lambda: (lookback(files.trace(flow, MILLION), "-i", rules), tshark(files.trace(flow, MILLION), protocol))

    one = files.one()
    yield "peers", "SIP over UDP, the `sip` pack", against_tshark("sip", "sip", "sip")
    yield "peers", "SIP over UDP, one invariant", lambda: (lookback(sip(), "-i", one), Command(("sngrep", "-N", "-q", "-l", "1000000", "-I", sip())))
    yield "peers", "SIP over UDP, one invariant", lambda: (lookback(sip(), "-i", one), tcpdump(sip()))
    yield "peers", "SIP over TCP, one invariant", against_tshark("sip-tcp", "sip", one)
    yield "peers", "GTPv2, the `gtpv2` pack", against_tshark("gtpv2", "gtpv2", "gtpv2")
    yield "peers", "Diameter over SCTP, the `diameter` pack", against_tshark("diameter", "diameter", "diameter")
    yield "formats", "PDML, 50,000 messages, one invariant", lambda: (lookback(files.pdml(50_000), "-i", one), files.woodstox(files.pdml(50_000)))
    yield "formats", "JSON Lines, one invariant", lambda: (lookback(files.json_lines(MILLION), "-i", one), None)
    for messages in (100_000, MILLION, 10 * MILLION):
        yield "length", f"{messages:,} messages, one invariant", lambda n=messages: (lookback(sip(n), "-i", one), None)
        yield "length", f"{messages:,} messages, the `sip` pack", lambda n=messages: (lookback(sip(n), "-i", "sip"), None)
    for messages, rules, heap in ((10 * MILLION, one, "64m"), (MILLION, "sip", "256m"), (10 * MILLION, "sip", "1g")):
        title = f"{messages:,} messages, {'one invariant' if rules == one else 'the `sip` pack'}, `-Xmx{heap}`"
        yield "heap", title, lambda n=messages, r=rules, h=heap: (lookback(sip(n), "-i", r, heap=h), None)
    for count in (10, 100, 500):
        yield "rules", f"{count} invariants", lambda n=count: (lookback(sip(), "-i", files.many(n)), None)
    for title, rules in files.hard().items():
        yield "hard", title, lambda r=rules: (lookback(sip(), "-i", r), None)
    for title, rules in files.large_state().items():
        yield "state", title, lambda r=rules: (lookback(sip(), "-i", r, "--from-start", "--to-end"), lookback(sip(), "-i", one, name="one invariant"))
    for rounds in (358, 3580):
        yield "scenario", f"a scenario of {84 * rounds:,} events", lambda n=rounds: (files.scenario(n), None)
