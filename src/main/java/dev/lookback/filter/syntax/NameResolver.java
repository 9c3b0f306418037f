package dev.lookback.filter.syntax;

import dev.lookback.event.address.PointCode;
import dev.lookback.event.value.Field;
import dev.lookback.xml.Problem;
import dev.lookback.xml.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the names in a filter. A method that cannot resolve a name throws an error located at it. */
public interface NameResolver {
    Field field(SourceText name);

    /** The field that {@code ${name}} reads of the parent. */
    Field parentField(SourceText name);

    /** Whether a bare word on the right of a comparison is a field. If not, it is a string. */
    boolean isField(String word);

    /** Whether a bare word is the name of a protocol that messages have. */
    default boolean isProtocol(String word) {
        return false;
    }

    /** The point codes that a word stands for, if it is a node's name or is written in three parts. */
    default List<Integer> pointCodes(String word) {
        return PointCode.readings(word);
    }

    /** The field that holds the number in a text field, if the protocol's definition has one. */
    default @Nullable Field numberIn(Field text) {
        return null;
    }

    /** Takes note of something that is legal but likely to mislead. */
    default void warn(Problem warning) {}

    /** The value of {@code $name}. */
    String parameter(SourceText name);
}
