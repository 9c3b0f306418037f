package dev.lookback.protocol.http;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.http.api.Operation;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The wanted fields by their places outside the content, so that only the places that a message has cost time. A field
 * gets the values of its facts first, then those of its headers, variables and parameters.
 */
final class FieldPlaces {
    private record OfFact(WantedField field, HttpFact fact) {}

    private record OfHeader(WantedField field, HeaderName header) {}

    private record OfVariable(WantedField field, int segment) {}

    private static final class HeaderName {
        final String text;

        /** The last message that had it, and its first place there. */
        long lastMessage;

        int first;

        HeaderName(String text) {
            this.text = text;
        }
    }

    private final List<WantedField> fields;
    private final OfFact[] facts;
    private final OfHeader[] headers;
    private final Map<String, HeaderName> headerNames = new HashMap<>();
    private final IdentityHashMap<Operation, OfVariable[]> variables = new IdentityHashMap<>();
    private final Map<String, List<WantedField>> parameters = new HashMap<>();
    private long messages;

    /** The values that the present message inherits. The places of their fields are the request's, and have been read there. */
    private @Nullable String[] settled = {};

    FieldPlaces(List<WantedField> fields) {
        this.fields = fields;
        List<OfFact> ofFacts = new ArrayList<>();
        List<OfHeader> ofHeaders = new ArrayList<>();
        for (WantedField field : fields) {
            field.located.facts().forEach(fact -> ofFacts.add(new OfFact(field, fact)));
            for (String name : field.located.headers()) {
                ofHeaders.add(new OfHeader(field, headerNames.computeIfAbsent(name, HeaderName::new)));
            }
            for (String name : Set.copyOf(field.located.parameters())) {
                parameters.computeIfAbsent(name, same -> new ArrayList<>()).add(field);
            }
        }
        facts = ofFacts.toArray(new OfFact[0]);
        headers = ofHeaders.toArray(new OfHeader[0]);
    }

    void read(ReadMessage read, String query, FieldValuesBuilder into) {
        HttpMessage request = read.request();
        settled = request == null || read.isRequest() ? HttpMessage.NO_VALUES : request.inherited;
        for (OfFact place : facts) {
            if (isOpen(place.field())) {
                place.fact().read(read, place.field(), into);
            }
        }
        readHeaders(read.message().headers, into);
        if (request != null && request.route != null) {
            readVariables(request.route, into);
        }
        if (!query.isEmpty() && !parameters.isEmpty()) {
            Uris.parameters(query, (name, value) -> {
                for (WantedField field : parameters.getOrDefault(name, List.of())) {
                    field.add(isOpen(field) ? value : null, into);
                }
            });
        }
    }

    private boolean isOpen(WantedField field) {
        return field.heritage == WantedField.NOT_INHERITED
                || field.heritage >= settled.length
                || settled[field.heritage] == null;
    }

    private void readHeaders(List<HttpMessage.Header> all, FieldValuesBuilder into) {
        messages++;
        for (int i = all.size() - 1; i >= 0; i--) {
            HeaderName name = headerNames.get(all.get(i).name());
            if (name != null) {
                name.lastMessage = messages;
                name.first = i;
            }
        }
        for (OfHeader place : headers) {
            if (place.header().lastMessage == messages && isOpen(place.field())) {
                for (int i = place.header().first; i < all.size(); i++) {
                    if (all.get(i).name().equals(place.header().text)) {
                        place.field().add(all.get(i).value(), into);
                    }
                }
            }
        }
    }

    private void readVariables(Route route, FieldValuesBuilder into) {
        Operation operation = route.operation();
        if (operation == null) {
            return;
        }
        OfVariable[] places = variables.get(operation);
        for (OfVariable place : places != null ? places : findVariables(operation)) {
            if (isOpen(place.field())) {
                place.field().add(route.segments().get(place.segment()), into);
            }
        }
    }

    private OfVariable[] findVariables(Operation operation) {
        OfVariable[] places = fields.stream()
                .flatMap(field -> field.located.variables().stream()
                        .map(name -> new OfVariable(field, operation.segments().indexOf(name))))
                .filter(place -> place.segment() >= 0)
                .toArray(OfVariable[]::new);
        variables.put(operation, places);
        return places;
    }
}
