package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.text.PlainScanner.Form;
import dev.lookback.protocol.text.PlainScanner.Part;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of a tree of extractors for a plain value. The result of most cuts is a part that the {@link PlainScanner}
 * has already found, so the tree becomes one extractor for each part. The other cuts are made as usual.
 */
@SuppressWarnings("EnumOrdinal") // The array is built from the same enum.
final class PlainExtractor {
    private final Form form;
    private final PlainScanner scanner;
    private final TextFieldExtractor[] ofParts = new TextFieldExtractor[Part.values().length];
    private TextCutter[] parameters = {};

    /** A bit for each part whose extractor has work. */
    private int wanted;

    /** The tree must be complete. */
    PlainExtractor(Form form, byte[] version, TextFieldExtractor tree) {
        this.form = form;
        this.scanner = new PlainScanner(form, version);
        for (int part = 0; part < ofParts.length; part++) {
            ofParts[part] = new TextFieldExtractor();
        }
        plan(tree, Part.WHOLE);
        for (int part = 0; part < ofParts.length; part++) {
            wanted |= ofParts[part].isIdle() ? 0 : 1 << part;
        }
    }

    private void plan(TextFieldExtractor extractor, Part part) {
        ofParts[part.ordinal()].addUsesOf(extractor);
        for (TextCutter cutter : extractor.cutters()) {
            Part result = resultOf(cutter, part);
            if (result != null) {
                plan(cutter.next, result);
            } else if (part == Part.WHOLE && form != Form.REQUEST_LINE && cutter.findsParameter()) {
                parameters = Arrays.copyOf(parameters, parameters.length + 1);
                parameters[parameters.length - 1] = cutter;
            } else {
                boolean needsParameters = part == Part.URI && cutter.kind == TextCut.Kind.URI_PARAMS;
                ofParts[(needsParameters ? Part.URI_WITH_PARAMETERS : part).ordinal()].add(cutter);
            }
        }
    }

    /** The part that a cut makes of another; null if it is none. */
    private @Nullable Part resultOf(TextCutter cutter, Part part) {
        boolean whole = part == Part.WHOLE;
        return switch (cutter.kind) {
            case ITEMS -> onlyIf(whole && form != Form.REQUEST_LINE, Part.WHOLE);
            case URI -> onlyIf(whole && form == Form.ADDRESS, Part.URI);
            case WORD ->
                whole && form == Form.REQUEST_LINE
                        ? onlyIf(cutter.number <= 2, cutter.number == 1 ? Part.METHOD : Part.URI)
                        : onlyIf(part == Part.TRANSPORT_ON && cutter.number == 1, Part.TRANSPORT);
            case FROM_WORD -> onlyIf(part == Part.TRANSPORT_ON && cutter.number == 2, Part.HOST_ON);
            case AFTER ->
                onlyIf(
                        form == Form.HOP
                                && (whole || part == Part.VERSION_ON)
                                && cutter.makes(new TextCut(TextCut.Kind.AFTER, "/")),
                        whole ? Part.VERSION_ON : Part.TRANSPORT_ON);
            case USER -> onlyIf(part == Part.URI, Part.USER);
            case HOSTPORT -> onlyIf(part == Part.URI, Part.HOST_ON);
            case BASE -> onlyIf(part == Part.URI, Part.BASE);
            case PARTY -> onlyIf(part == Part.URI, Part.PARTY);
            case HOST -> onlyIf(part == Part.HOST_ON, Part.HOST);
            case PORT -> onlyIf(part == Part.HOST_ON, Part.PORT);
            case BARE -> onlyIf(part == Part.HOST, Part.BARE_HOST);
            case NUMBER -> onlyIf(part == Part.PORT, Part.PORT);
            default -> null;
        };
    }

    private static @Nullable Part onlyIf(boolean applies, Part part) {
        return applies ? part : null;
    }

    /** Returns false, and does nothing, if the value is not plain. */
    boolean extract(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (!scanner.scan(bytes, from, to)) {
            return false;
        }
        for (int parts = wanted & scanner.found(); parts != 0; parts &= parts - 1) {
            int part = Integer.numberOfTrailingZeros(parts);
            ofParts[part].extract(bytes, scanner.from(part), scanner.to(part), into);
        }
        for (TextCutter parameter : parameters) {
            scanner.passParameter(bytes, parameter.text, parameter.next, into);
        }
        return true;
    }
}
