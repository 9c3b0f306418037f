package dev.lookback.event;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.FieldDelta;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldValues;
import dev.lookback.support.VarintBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Packs a message into a few dozen bytes: its differences from an earlier one of its kind, the <em>model</em>. Only some
 * fields are kept, and the identity is not. It serves one thread.
 */
public final class MessagePacker {
    private static final int MAX_KINDS = 1024;

    /** What a message must share with its model. Of its two ends, that is all but an IP address and a port. */
    private record Kind(MessageType type, FieldShape shape, Endpoint source, Endpoint destination) {}

    private final IntPredicate keptSlots;
    private final IdentityHashMap<FieldShape, FieldProjection> projections = new IdentityHashMap<>();
    private final Map<Kind, Message> models = new HashMap<>();
    private final FieldDelta delta = new FieldDelta();
    private final VarintBuffer out = new VarintBuffer();

    public MessagePacker(IntPredicate keptSlots) {
        this.keptSlots = keptSlots;
    }

    /** The model to pack a message against. Many share one. */
    public Message modelFor(Message message) {
        if (models.size() > MAX_KINDS || projections.size() > MAX_KINDS) {
            models.clear();
            projections.clear();
        }
        FieldShape shape = projection(message.fields()).shape();
        Kind kind = new Kind(message.type(), shape, fixed(message.source()), fixed(message.destination()));
        Message model = models.get(kind);
        if (model == null || model.file() != message.file() || model.intact() != message.intact()) {
            model = message.withFields(keptFields(message.fields()));
            models.put(kind, model);
        }
        return model;
    }

    public byte[] pack(Message message, Message model) {
        long frames = message.frame() - model.frame();
        long nanos = message.clock() - model.clock();
        out.write(frames);
        out.write(nanos);
        out.write(message.time() - model.time() - nanos);
        out.write(message.ordinal() - model.ordinal() - frames);
        write(message.source(), model.source());
        write(message.destination(), model.destination());
        out.write(message.index());
        delta.write(keptFields(message.fields()), model.fields(), out);
        return out.take();
    }

    public Message unpack(Message model, byte[] differences) {
        VarintBuffer in = new VarintBuffer(differences);
        long frames = in.read();
        long nanos = in.read();
        return new Message(
                model.type(),
                model.file(),
                model.frame() + frames,
                model.time() + nanos + in.read(),
                model.clock() + nanos,
                model.ordinal() + frames + in.read(),
                read(in, model.source()),
                read(in, model.destination()),
                (int) in.read(),
                0,
                model.intact(),
                delta.read(model.fields(), in));
    }

    private FieldProjection projection(FieldValues all) {
        return projections.computeIfAbsent(all.shape(), shape -> new FieldProjection(shape, keptSlots));
    }

    private FieldValues keptFields(FieldValues all) {
        FieldProjection projection = projection(all);
        long[] words = new long[projection.size(all)];
        projection.copy(all, words, 0);
        return new FieldValues(projection.shape(), words, 0);
    }

    /** An end without its IP address. The port only tells whether it had one. */
    private static Endpoint fixed(Endpoint end) {
        return new Endpoint(isIp(end.address()) ? null : end.address(), isIp(end.address()) ? 1 : 0, end.name());
    }

    private static boolean isIp(@Nullable Address address) {
        return address != null && address.isIp();
    }

    /** Writes how the port differs and whether the address does, and then that address. */
    private void write(Endpoint end, Endpoint model) {
        Address address = end.address();
        boolean other = address != null && !address.equals(model.address());
        out.write(2L * (end.port() - model.port()) + (other ? 1 : 0));
        if (other) {
            byte[] bytes = requireNonNull(address).toBytes();
            out.write(bytes.length);
            out.write(bytes, 0, bytes.length);
        }
    }

    private static Endpoint read(VarintBuffer in, Endpoint model) {
        long difference = in.read();
        Address address = model.address();
        if ((difference & 1) != 0) {
            byte[] bytes = new byte[(int) in.read()];
            in.read(bytes, 0, bytes.length);
            address = Address.of(bytes, 0, bytes.length);
        }
        return difference == 0 ? model : new Endpoint(address, model.port() + (int) (difference >> 1), model.name());
    }
}
