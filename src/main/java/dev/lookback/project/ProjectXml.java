package dev.lookback.project;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlBinder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The project file as it is written. {@link XmlBinder} sets the fields. */
@SuppressWarnings("NullAway.Init")
final class ProjectXml {
    List<Option> option = new ArrayList<>();
    List<Waive> waive = new ArrayList<>();

    static final class Option {
        @JsonProperty(required = true)
        SourceText name;

        @Nullable
        SourceText value;
    }

    static final class Waive {
        @JsonProperty(required = true)
        SourceText invariant;

        @JsonProperty(required = true)
        SourceText reason;

        @Nullable
        SourceText from;

        @Nullable
        SourceText to;

        @Nullable
        SourceText message;

        @Nullable
        SourceText where;

        @Nullable
        SourceText until;
    }
}
