package dev.lookback.protocol.sdp;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Finds where an answer does not fit its offer, line by line (RFC 3264 §6). */
public final class AnswerReview {
    private static final List<String> AMR_LAYOUT = List.of("octet-align", "crc", "robust-sorting");

    private final MediaLine offered;
    private final MediaLine answered;
    private final SdpFact.Sink faults;

    private AnswerReview(MediaLine offered, MediaLine answered, SdpFact.Sink faults) {
        this.offered = offered;
        this.answered = answered;
        this.faults = faults;
    }

    public static void review(Description offer, Description answer, SdpFact.Sink faults) {
        boolean mirrored = offer.size() == answer.size();
        for (int i = 0; i < offer.size(); i++) {
            MediaLine line = offer.line(i);
            MediaLine answered = answer.lineFor(line);
            mirrored &= answered != null;
            if (answered != null && !answered.isDisabled()) {
                new AnswerReview(line, answered, faults).reviewAccepted();
            }
        }
        if (!mirrored) {
            faults.add(SdpFact.ANSWER_LINES, kinds(answer) + " answers " + kinds(offer));
        }
        if (!offer.time().equals(answer.time())
                && !offer.time().isEmpty()
                && !answer.time().isEmpty()) {
            faults.add(SdpFact.ANSWER_TIME, "t=" + answer.time() + " answers t=" + offer.time());
        }
        if (offer.digest() != answer.digest() && offer.sharesOriginAndVersion(answer)) {
            faults.add(SdpFact.ANSWER_ORIGIN, "the o= line of the offer");
        }
    }

    private static String kinds(Description description) {
        return description.lines().isEmpty()
                ? "no media"
                : description.lines().stream().map(MediaLine::kind).collect(joining(" + "));
    }

    private void reviewAccepted() {
        if (offered.isDisabled()) {
            // A line that is only for a bundle has port 0 too (RFC 8843 §6).
            if (!offered.bundled && !offered.profile.name().isEmpty()) {
                fault(SdpFact.ANSWER_PORT, "port " + answered.port, "port 0");
            }
            return;
        }
        direction();
        setup();
        if (answered.rtcpMux && !offered.rtcpMux && !offered.bundled) {
            fault(SdpFact.ANSWER_MUX, "rtcp-mux", "an offer without it");
        }
        if (!offered.alternatives) {
            address();
            transportAndKeys();
            codecs();
        }
    }

    private void fault(SdpFact fact, Object answer, Object offer) {
        faults.add(fact, answer + " answers " + offer + " in " + answered);
    }

    private void direction() {
        Direction offer = offered.direction;
        Direction answer = answered.direction;
        boolean fits = offered.isMulticast()
                ? answer == offer
                : (!answer.sends() || offer.receives()) && (!answer.receives() || offer.sends());
        if (!fits) {
            fault(SdpFact.ANSWER_DIRECTION, answer, offer);
        }
    }

    /** RFC 4145 §4.1. */
    private void setup() {
        String answer = answered.setup;
        if (!offered.setup.isEmpty()
                && (answer.equals("actpass") || (answer.equals(offered.setup) && !answer.equals("holdconn")))) {
            fault(SdpFact.ANSWER_SETUP, "setup:" + answer, "setup:" + offered.setup);
        }
    }

    private void address() {
        Socket offer = offered.socket();
        Socket answer = answered.socket();
        if (offer != null && !offer.address().isIpv6() && answered.hasNoAddress() && answered.isIpv6()) {
            fault(SdpFact.ANSWER_ADDRESS, "IP6 ::", offer);
        }
        if (offer == null || answer == null) {
            return;
        }
        boolean fits = offered.isMulticast()
                ? offer.equals(answer)
                : !answered.isMulticast()
                        && (offered.hasOpenPath()
                                || offer.address().isIpv6() == answer.address().isIpv6());
        if (!fits) {
            fault(SdpFact.ANSWER_ADDRESS, answer, offer);
        }
    }

    private void transportAndKeys() {
        // Keys under a plain profile offer encryption as an option (RFC 8643).
        if (offered.isRtp() != answered.isRtp()
                || (offered.hasSecureProfile()
                        ? !answered.hasSecureProfile()
                        : answered.hasSecureProfile() && !offered.hasKeys())) {
            fault(SdpFact.ANSWER_TRANSPORT, answered.profile.name(), offered.profile.name());
        } else if (answered.cryptos.size() > 1) {
            faults.add(SdpFact.ANSWER_CRYPTO, answered.cryptos.size() + " crypto attributes in " + answered);
        } else if (answered.cryptos.size() == 1) {
            crypto(answered.cryptos.get(0));
        } else if (answered.hasSecureProfile()
                && answered.otherKeys
                && !offered.cryptos.isEmpty()
                && !offered.otherKeys) {
            fault(SdpFact.ANSWER_CRYPTO, "no crypto", "crypto " + listed(offered.cryptos));
        }
    }

    private void crypto(Crypto chosen) {
        if (offered.cryptos.stream()
                .noneMatch(one -> one.tag().equals(chosen.tag()) && one.suite().equalsIgnoreCase(chosen.suite()))) {
            String offer = offered.cryptos.isEmpty() ? "an offer without it" : "crypto " + listed(offered.cryptos);
            fault(SdpFact.ANSWER_CRYPTO, "crypto " + chosen, offer);
        } else if (offered.cryptos.stream().anyMatch(chosen::sharesKeyWith)) {
            faults.add(SdpFact.ANSWER_CRYPTO, "the key of the offer in " + answered);
        }
    }

    private void codecs() {
        boolean hasCodec = false;
        boolean inCommon = false;
        for (Format offer : offered.formats) {
            hasCodec |= !offer.isAuxiliary();
            for (Format answer : answered.formats) {
                // Once a codec is in common, only formats with the same number can clash.
                boolean same = (!inCommon || offer.type() == answer.type()) && offer.isSameCodec(answer);
                inCommon |= same && !offer.isAuxiliary();
                if (offer.type() == answer.type() && same) {
                    parameters(offer, answer);
                } else if (offer.type() == answer.type()) {
                    fault(SdpFact.REMAPPED, answer, offer);
                }
            }
        }
        if (hasCodec && !inCommon && answered.formats.length > 0) {
            fault(SdpFact.ANSWER_CODECS, listed(answered.formats()), listed(offered.formats()));
        }
    }

    /** The parameters that are part of the format itself (RFC 4867 §8.3.1, RFC 6184 §8.2.2). Each is 0 by default. */
    private void parameters(Format offer, Format answer) {
        boolean amr = offer.family() == Format.Family.AMR;
        if ((!amr && offer.family() != Format.Family.H264) || offer.parameters().equals(answer.parameters())) {
            return;
        }
        for (String name : amr ? AMR_LAYOUT : List.of("packetization-mode")) {
            String offeredValue = Objects.requireNonNullElse(offer.parameter(name), "0");
            String answeredValue = Objects.requireNonNullElse(answer.parameter(name), "0");
            if (!offeredValue.equals(answeredValue)) {
                fault(
                        SdpFact.ANSWER_PARAMETERS,
                        answer + " with " + name + "=" + answeredValue,
                        name + "=" + offeredValue);
            }
        }
        String offeredModes = amr ? offer.parameter("mode-set") : null;
        String answeredModes = amr ? answer.parameter("mode-set") : null;
        if (offeredModes != null
                && (answeredModes == null || !modes(offeredModes).equals(modes(answeredModes)))) {
            String what = answeredModes == null ? " without a mode-set" : " with mode-set=" + answeredModes;
            fault(SdpFact.ANSWER_PARAMETERS, answer + what, "mode-set=" + offeredModes);
        }
    }

    private static Set<String> modes(String list) {
        return new TreeSet<>(List.of(list.replaceAll("[ \"]", "").split(",", -1)));
    }

    private static String listed(List<?> items) {
        return items.stream().map(String::valueOf).collect(joining(", "));
    }
}
