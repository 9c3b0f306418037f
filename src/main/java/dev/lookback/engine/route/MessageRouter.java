package dev.lookback.engine.route;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.SlotValues;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link DispatchPlan} of a message with few tests, however many filters there are.
 *
 * <p>Most tests, such as whether a header is there, have one answer for all messages of a type and shape. For the
 * others, each type and shape has a decision tree, which grows as messages come. The first message to take a path has
 * every filter evaluated, and the tests that were needed become the path's questions. A later message that gives the
 * same answers would need the same tests, and so has the same plan.
 */
public final class MessageRouter {
    private static final int BUCKETS = 1024;

    /** Beyond this many nodes and items of plans, which is some megabytes, it drops all trees and starts again. */
    private static final int MAX = 100_000;

    /** Each tree counts as this many nodes, which keeps the buckets short. */
    private static final int TREE = MAX / (4 * BUCKETS);

    /** A question with a branch for each answer, or a leaf with a plan. */
    private static final class Node {

        @Nullable
        AtomicCondition question;

        @Nullable
        DispatchPlan plan;

        /** The slot of the one field that the question is about, if there is such a field and the messages are whole. */
        int slot = FieldSlots.NONE;

        /** The values that the first message to be asked had there, and the branch that it took. */
        private @Nullable SlotValues usual;

        private @Nullable Node usualBranch;
        private @Nullable Node ifTrue;
        private @Nullable Node ifFalse;
        private @Nullable Node ifUnknown;

        @Nullable
        Node branch(Truth answer) {
            return answer == Truth.TRUE ? ifTrue : answer == Truth.FALSE ? ifFalse : ifUnknown;
        }

        /** The branch for a message. If the question is about one field, a message that has the usual values needs no test. */
        @Nullable
        Node answer(AtomicCondition asked, Message message) {
            if (usual != null && usual.areIn(message.fields())) {
                return usualBranch;
            }
            Node next = branch(asked.test(message, message));
            if (usual == null && slot != FieldSlots.NONE && next != null) {
                usual = new SlotValues(message.fields(), slot);
                usualBranch = next;
            }
            return next;
        }

        Node addBranch(Truth answer) {
            Node next = new Node();
            switch (answer) {
                case TRUE -> ifTrue = next;
                case FALSE -> ifFalse = next;
                case UNKNOWN -> ifUnknown = next;
            }
            return next;
        }
    }

    private record Tree(
            MessageType type,
            FieldShape shape,
            Field.Depth intact,
            Node root,
            @Nullable Tree next) {}

    private final Subscribers allSubscribers;
    private final IdentityHashMap<MessageType, Subscribers> byType = new IdentityHashMap<>();
    private final @Nullable Tree[] trees = new Tree[BUCKETS];
    private int size;

    public MessageRouter(Subscribers allSubscribers) {
        this.allSubscribers = allSubscribers;
    }

    public DispatchPlan planFor(Message message) {
        Node node = root(message);
        for (AtomicCondition question; node != null && (question = node.question) != null; ) {
            node = node.answer(question, message);
        }
        DispatchPlan plan = node == null ? null : node.plan;
        return plan != null ? plan : learn(message);
    }

    @SuppressWarnings("ReferenceEquality") // Equal types are mostly the same object; if not, each has its own trees.
    private Node root(Message message) {
        FieldShape shape = message.fields().shape();
        int bucket = ((System.identityHashCode(message.type()) + shape.hashCode()) * 0x9E3779B1) >>> 22;
        for (Tree tree = trees[bucket]; tree != null; tree = tree.next()) {
            if (tree.type() == message.type()
                    && tree.intact() == message.intact()
                    && tree.shape().equals(shape)) {
                return tree.root();
            }
        }
        Node root = new Node();
        trees[bucket] = new Tree(message.type(), shape, message.intact(), root, trees[bucket]);
        size += TREE;
        return root;
    }

    private DispatchPlan learn(Message message) {
        if (size > MAX) {
            Arrays.fill(trees, null);
            byType.clear();
            size = 0;
        }
        Subscribers subscribers = byType.computeIfAbsent(
                message.type(),
                type -> allSubscribers.only(pattern -> pattern.selection().admits(type)));
        FieldShape shape = message.fields().shape();
        Map<AtomicCondition, Truth> answers = new LinkedHashMap<>();
        Function<AtomicCondition, Truth> ask = question -> question.test(message, message);
        DispatchPlan plan = new DispatchPlan(
                subscribers,
                shape,
                question -> question.varies(shape) ? answers.computeIfAbsent(question, ask) : ask.apply(question));
        Node node = root(message);
        for (Map.Entry<AtomicCondition, Truth> answer : answers.entrySet()) {
            node.question = answer.getKey();
            node.slot =
                    message.isTruncated() ? FieldSlots.NONE : answer.getKey().soleSlot();
            Node next = node.branch(answer.getValue());
            size += next == null ? 1 : 0;
            node = next != null ? next : node.addBranch(answer.getValue());
        }
        node.plan = plan;
        // Each index of a plan has a list of the places that it keeps, and the nodes hold on to some values.
        size += plan.size() * (1 + shape.places() / 64) + message.fields().sizeInBytes() / 128;
        return plan;
    }
}
