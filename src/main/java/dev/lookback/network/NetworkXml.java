package dev.lookback.network;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lookback.xml.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The network file as it is written. {@link XmlBinder} sets the fields. */
@SuppressWarnings("NullAway.Init")
final class NetworkXml {
    @Nullable
    SourceText pointCodes;

    List<Node> node = new ArrayList<>();
    List<Group> group = new ArrayList<>();
    List<Link> link = new ArrayList<>();
    List<Probe> probe = new ArrayList<>();

    static final class Node {
        @JsonProperty(required = true)
        SourceText name;

        @Nullable
        SourceText address;

        @Nullable
        SourceText pointCode;

        @Nullable
        SourceText ignore;

        List<Timer> timer = new ArrayList<>();
    }

    static final class Timer {
        @JsonProperty(required = true)
        SourceText name;

        @JsonProperty(required = true)
        SourceText value;
    }

    static final class Group {
        @JsonProperty(required = true)
        SourceText name;

        @JsonProperty(required = true)
        SourceText nodes;
    }

    static final class Link {
        @JsonProperty(required = true)
        SourceText between;

        @Nullable
        SourceText monitored;
    }

    static final class Probe {
        @Nullable
        SourceText name;

        @JsonProperty(required = true)
        SourceText files;

        @Nullable
        SourceText offset;

        List<Link> link = new ArrayList<>();
    }
}
