package dev.lookback.verify.model;

import dev.lookback.filter.Filter;
import dev.lookback.xml.Location;
import dev.lookback.xml.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Communicating extended state machines.
 *
 * @param iut the instances at which messages are observed; if there are none, every message is, as it is sent
 * @param parameters the values of the model's parameters, which invariants get too
 */
public record Model(
        String name, List<Role> roles, List<String> iut, Map<String, String> parameters, List<Problem> warnings) {

    /**
     * One kind of state machine, with the names of its instances.
     *
     * @param resting the states in which it may stay for good
     * @param queue how many messages from one sender can wait for it
     */
    public record Role(
            List<String> instances,
            String initial,
            Set<String> resting,
            int queue,
            List<Variable> variables,
            List<Transition> transitions) {}

    /** A variable has one value of its domain or, if it is a set, any of them. */
    public record Variable(String name, List<String> domain, boolean isSet, List<String> initial) {}

    /**
     * A step of a machine, which takes at most one message and is atomic.
     *
     * @param from empty for any state
     * @param to empty to stay in the state
     * @param input the names of the messages that it takes; empty if it needs none
     */
    public record Transition(
            Location location,
            String label,
            Set<String> from,
            String to,
            String protocol,
            List<String> input,
            List<Choice> choices,
            Filter guard,
            List<Action> actions) {}

    /** A choice in a transition: its name takes each member, or each non-empty subset, of some values in turn. */
    public record Choice(String name, List<ValueTemplate> among, boolean subset) {}

    /** Something that a transition does, if a filter is true at that point. */
    public sealed interface Action {
        Filter condition();
    }

    /** {@code set}, {@code add} or {@code remove}. */
    public record Assignment(
            Location location, String operation, Variable variable, List<ValueTemplate> values, Filter condition)
            implements Action {}

    /**
     * Sends a message.
     *
     * @param message empty to pass on the input
     * @param among values for each of which it is sent once, with the name {@code each} standing for that value
     */
    public record Output(
            Location location,
            List<ValueTemplate> to,
            List<ValueTemplate> among,
            String each,
            String protocol,
            String message,
            Map<String, List<ValueTemplate>> fields,
            Filter condition)
            implements Action {}
}
