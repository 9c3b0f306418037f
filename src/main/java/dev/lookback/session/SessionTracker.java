package dev.lookback.session;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.SessionRules;
import dev.lookback.protocol.SessionRules.Role;
import dev.lookback.session.IdentifierReader.Found;
import dev.lookback.support.Times;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives each message of a trace its session. It serves one thread.
 *
 * <p>The {@link IdentifierTable} maps each identifier in use to its session, and sessions are joined as in union-find.
 */
@SuppressWarnings("ReferenceEquality") // A session is equal only to itself.
public final class SessionTracker {
    private static final int MAX_TYPES = 4096;
    private static final int MAX_LATEST = 128;
    private static final long NODES_IDLE = 3600 * Times.SECOND;

    /** The rules for one type of message, and the bit of its protocol. */
    private record Plan(IdentifierReader reader, long protocol, boolean withCarrier) {}

    private final Function<String, SessionRules> rules;
    private final FieldSlots slots;
    private final int repeatSlot;
    private final boolean keepsHistory;
    private final IdentityHashMap<MessageType, Plan> plans = new IdentityHashMap<>();
    private final NodeTexts nodes = new NodeTexts();
    private final Map<String, Long> protocolBits = new HashMap<>();
    private final IdentifierTable table = new IdentifierTable();
    private final List<Found> found = new ArrayList<>();
    private final ValueList view = new ValueList();
    private Set<String> wanted = Set.of();
    private Consumer<Session> onStart = session -> {};
    private long started;
    private long lastAnonymous;
    private long position;
    /** The session, packet, protocol and local identifiers of the latest message that is not inside another. */
    private @Nullable Session ofCarrier;

    private long carrierPacket;
    private long carrierProtocol;
    private final List<Found> carrierIds = new ArrayList<>();

    private SessionTracker(Function<String, SessionRules> rules, FieldSlots slots, boolean keepsHistory) {
        this.keepsHistory = keepsHistory;
        this.rules = rules;
        this.slots = slots;
        this.repeatSlot = slots.find(BuiltinField.REPEAT);
    }

    /** Follows sessions across protocols, and describes them. It asks for a protocol's fields when that protocol first comes. */
    public static SessionTracker of(ProtocolCatalog catalog, FieldSlots slots) {
        return asking(name -> rulesOf(catalog, name), slots, true);
    }

    /** Finds the same sessions as {@link #of}, with fewer fields and less memory. It knows only their labels. */
    public static SessionTracker forLabels(ProtocolCatalog catalog, FieldSlots slots) {
        return asking(name -> rulesOf(catalog, name).joining(), slots, false);
    }

    private static SessionTracker asking(Function<String, SessionRules> rules, FieldSlots slots, boolean keepsHistory) {
        slots.want(BuiltinField.REPEAT.field());
        slots.onNewProtocols(
                names -> names.forEach(name -> rules.apply(name).fields().forEach(slots::want)));
        return new SessionTracker(rules, slots, keepsHistory);
    }

    /** Follows sessions within each protocol, by the {@link SessionRules#basic} fields that every message has. */
    public static SessionTracker basic(ProtocolCatalog catalog, FieldSlots slots) {
        return new SessionTracker(name -> rulesOf(catalog, name).basic(), slots, false);
    }

    /** For messages that come from no trace. All their sessions are anonymous. */
    public static SessionTracker withoutDefinitions() {
        return new SessionTracker(name -> SessionRules.NONE, new FieldSlots(), false);
    }

    private static SessionRules rulesOf(ProtocolCatalog catalog, String name) {
        Protocol protocol = catalog.protocol(name);
        return protocol == null ? SessionRules.NONE : protocol.sessions();
    }

    /** Marks each session that has this identifier as {@link Session#isSelected selected}. */
    public void select(String id) {
        Set<String> spellings = new HashSet<>(List.of(id, Address.parse(id).toString()));
        spellings.add(id.replaceFirst("^(imsi-|\\+)(?=\\d+$)", ""));
        spellings.add("+" + id);
        if (id.matches("0x\\p{XDigit}+")) {
            spellings.add(new BigInteger(id.substring(2), 16).toString());
        }
        if (id.matches("(0x)?[\\p{XDigit}:]+")) {
            spellings.add(Field.Type.BYTES.spelling(id));
        }

        wanted = spellings;
    }

    /** Sets who is told of each new session. */
    public void onStart(Consumer<Session> listener) {
        onStart = listener;
    }

    IdentifierTable identifiers() {
        return table;
    }

    /** Takes the trace's next message, and returns its session. */
    public Session add(Message message) {
        position++;
        table.makeRoom(message.clock());
        Plan plan = read(message);
        Session carrier = plan.withCarrier && ofCarrier != null && carrierPacket == message.ordinal()
                ? ofCarrier.current()
                : null;
        Session session = join(message, plan.protocol, carrier);
        if (session == null && namesASession()) {
            session = start(plan.reader.kind(message), message);
        } else if (session == null) {
            session = carrier != null ? carrier : anonymous(message, plan.reader);
        }
        if (!plan.withCarrier) {
            ofCarrier = session;
            carrierPacket = message.ordinal();
            carrierProtocol = plan.protocol;
            carrierIds.clear();
            for (Found id : found) {
                if (id.rule().role() == Role.LOCAL) {
                    carrierIds.add(id);
                }
            }
        } else if (carrier != null && carrier.current() != session && !carrier.isAnonymous()) {
            // The connection was joined to a subscriber by an old temporary identity, and now shows that it is
            // another's.
            for (Found id : carrierIds) {
                take(id, session, carrierProtocol, message.clock());
            }
            ofCarrier = session;
        }
        session.count(message, position);
        for (Found id : found) {
            take(id, session, plan.protocol, message.clock());
        }
        Session own = session;
        plan.reader.released(message, name -> release(name, own, plan.protocol, message.clock()));
        return session;
    }

    /** The session that one of a message's identifiers stands for now. Nothing is changed. */
    public @Nullable Session find(Message message) {
        var unused = read(message);
        for (Found id : found) {
            Binding binding = id.rule().role() == Role.LABEL ? null : table.get(id.key());
            if (binding != null) {
                return binding.session();
            }
        }
        return null;
    }

    private Plan read(Message message) {
        Plan plan = plans.get(message.type());
        if (plan == null) {
            if (plans.size() == MAX_TYPES) {
                plans.clear();
            }
            String protocol = message.type().protocol();
            plan = new Plan(
                    new IdentifierReader(rules.apply(protocol), message.type(), slots, nodes),
                    protocolBits.computeIfAbsent(protocol, name -> 1L << protocolBits.size()),
                    rules.apply(protocol).withCarrier());
            plans.put(message.type(), plan);
        }
        found.clear();
        plan.reader.read(message, found);
        return plan;
    }

    private boolean namesASession() {
        for (Found id : found) {
            Role role = id.rule().role();
            if (role == Role.SUBJECT || role == Role.LOCAL || role == Role.LINK) {
                return true;
            }
        }
        return false;
    }

    /** Joins the sessions that the message's identifiers stand for, and its carrier's. Returns null if there is none. */
    private @Nullable Session join(Message message, long protocol, @Nullable Session carrier) {
        boolean repeated = message.fields().has(repeatSlot)
                && ValueCell.equal(
                        message.fields().read(repeatSlot, view).cell(0), view.words(), ValueCell.of(1), view.words());
        String subject = !found.isEmpty() && found.get(0).rule().role() == Role.SUBJECT
                ? found.get(0).key().value()
                : null;
        Session session = null;
        if (carrier != null && !carrier.isAnonymous() && !isOfAnother(carrier, subject)) {
            session = carrier;
            subject = subject != null ? subject : carrier.subject();
        }
        Session released = null;
        Found bridge = null;
        boolean continues = session != null;
        boolean localKnown = false;
        boolean opens = false;
        for (Found id : found) {
            Role role = id.rule().role();
            Binding binding = role == Role.LABEL ? null : table.lookUp(id.key(), message.clock());
            boolean assigned = id.assigned()
                    && (binding == null || binding.isReleased() || !(repeated || binding.cameEarly(message.clock())));
            opens |= assigned && role == Role.LOCAL;
            // Several protocols announce one new tunnel or address. A second time in one protocol, it is another's.
            if (binding == null
                    || (assigned && (binding.isReleased() || binding.isHeldBy(protocol)))
                    || (id.restated() && binding.isHeldOnlyBy(protocol))) {
                continue;
            }
            Session other = binding.session();
            wake(other, message.clock());
            if (isOfAnother(other, subject)
                    || (other.isAnonymous() && namesASession())
                    || (role == Role.LOCAL && localKnown)) {
                continue;
            }
            if (binding.isReleased()) {
                released = released == null && (role == Role.LOCAL || role == Role.REFERENCE) ? other : released;
                continue;
            }
            localKnown |= role == Role.LOCAL;
            continues |= role == Role.LOCAL || role == Role.TRANSACTION;
            subject = subject != null ? subject : other.subject();
            if (session == null) {
                session = other;
                bridge = id;
            } else if (session != other) {
                session = Session.merge(session, other);
                Found cause = role == Role.LOCAL && bridge != null ? bridge : id;
                session.joinedBy(
                        message.place(), cause.rule().title(), cause.key().value());
            }
        }
        if (session != null && bridge != null && !continues) {
            session.joinedBy(
                    message.place(), bridge.rule().title(), bridge.key().value());
        }
        return session != null || opens ? session : released;
    }

    private static boolean isOfAnother(Session session, @Nullable String subject) {
        return subject != null && session.subject() != null && !subject.equals(session.subject());
    }

    private Session start(String kind, Message message) {
        Session session = new Session(
                kind.equals(Session.NODES) ? --lastAnonymous : started++,
                kind,
                keepsHistory ? new SessionHistory(message) : null);
        onStart.accept(session);
        return session;
    }

    private Session anonymous(Message message, IdentifierReader reader) {
        SessionKey key = reader.between("", message.type().protocol(), message);
        Binding binding = table.lookUp(key, message.clock());
        if (binding == null) {
            binding = table.bind(key, start(Session.NODES, message));
            binding.hold(1, NODES_IDLE);
            binding.session().list("node", "node", message.source().shown());
            binding.session().list("node", "node", message.destination().shown());
        }
        return binding.session();
    }

    /** Makes an identifier stand for the message's session. */
    private void take(Found id, Session session, long protocol, long clock) {
        SessionRules.Identifier rule = id.rule();
        Binding binding = table.get(id.key());
        if (rule.role() == Role.REFERENCE) {
            return;
        } else if (rule.role() == Role.LABEL) {
            list(id, session);
            if (binding != null && !binding.isReleased() && !binding.hasExpired(clock) && session.subject() == null) {
                session.listSubjectOf(binding.session());
                session.selected |= wanted.contains(Objects.requireNonNullElse(
                        binding.session().subject(), id.key().value()));
            }
            return;
        }
        boolean usedAgain = binding != null && binding.isReleased() && (id.assigned() || rule.role() != Role.LOCAL);
        if (binding == null || binding.session() != session || usedAgain) {
            binding = table.bind(id.key(), session);
            if (rule.role() == Role.LOCAL && !id.assigned()) {
                binding.seenUnassignedAt(clock);
            }
            if (rule.role() == Role.SUBJECT) {
                session.setSubject(rule, id.key().value());
            }
            if (rule.role() != Role.TRANSACTION) {
                remember(binding, session);
            }
            if (rule.listed()) {
                list(id, session);
            }
        } else if (binding.isReleased()) {
            return;
        }
        binding.hold(protocol, rule.idle());
        if (id.assigned()) {
            binding.assigned();
        }
        if (rule.role() == Role.TRANSACTION) {
            binding.endAt(clock + rule.idle());
            if (!id.assigned()) {
                binding.release(protocol, clock);
            }
        }
    }

    private void list(Found id, Session session) {
        session.list(id.key().name(), id.rule().title(), id.key().value());
        session.selected |= wanted.contains(id.key().value());
    }

    private static void remember(Binding binding, Session session) {
        if (session.latest.size() >= MAX_LATEST) {
            session.latest.removeIf(Binding::isReleased);
            // Those that are forgotten here still end when they are named in a release, assigned again, or idle.
            session.latest
                    .subList(0, Math.max(0, session.latest.size() - MAX_LATEST / 2))
                    .clear();
        }
        session.latest.add(binding);
    }

    /** A session that goes on after a pause must not bring back the identifiers that expired in it. */
    private static void wake(Session session, long clock) {
        for (int i = 0; i < session.latest.size() && clock - session.lastClock >= Times.SECOND; i++) {
            if (session.latest.get(i).hasExpired(clock)) {
                session.latest.get(i).revoke();
            }
        }
    }

    private void release(String name, Session session, long protocol, long clock) {
        boolean named = false;
        for (Found id : found) {
            Binding binding = id.key().name().equals(name) ? table.get(id.key()) : null;
            if (binding != null && binding.session() == session) {
                named = true;
                binding.release(protocol, clock);
            }
        }
        for (Binding link : named ? List.<Binding>of() : session.latest) {
            if (link.key.name().equals(name) && link.isHeldBy(protocol)) {
                link.release(protocol, clock);
            }
        }
    }

    /** What the user must be told about the sessions so far. */
    public List<String> warnings() {
        return table.hasOverflowed()
                ? List.of(
                        "too many sessions are open at once, so the quietest were ended early and may be split; use a shorter or filtered trace")
                : List.of();
    }
}
