package dev.lookback.input;

import dev.lookback.input.capture.CaptureFilter;
import dev.lookback.input.capture.NotATraceException;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceFormat;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.input.json.JsonLinesSource;
import dev.lookback.input.json.MessageLineDecoder;
import dev.lookback.input.log.SipLogSource;
import dev.lookback.input.pdml.PdmlDecoder;
import dev.lookback.input.pdml.PdmlSource;
import dev.lookback.input.pdml.json.JsonDissections;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import dev.lookback.transport.decode.PacketDecoder;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens the files of one trace. Files of one kind share a decoder, so that reassembly carries on from one to the next. */
final class SourceOpener {
    private final InputOptions options;
    private final WantedFields wantedFields;
    private final StreamBuilder output;
    private final ProtocolDispatcher dispatcher;
    private @Nullable PacketDecoder packets;
    private @Nullable PdmlDecoder pdml;
    private boolean sawDecodedInput;
    private boolean sawJsonLines;
    private boolean readsAhead;

    SourceOpener(InputOptions options, WantedFields wantedFields, StreamBuilder output) {
        this.options = options;
        this.wantedFields = wantedFields;
        this.output = output;
        this.dispatcher = new ProtocolDispatcher(options.catalog(), options.decodeAs(), output);
    }

    void allowReadingAhead() {
        readsAhead = true;
    }

    TraceSource open(TraceInput input) throws IOException {
        if (input instanceof TraceInput.LiveInterface live) {
            return capture(live.packets(), null);
        }
        TraceStream stream;
        try {
            stream = TraceStream.open(input.name(), input.open());
        } catch (NotATraceException e) {
            if (options.tshark() && input.isRepeatable() && input.path() != null && !e.isPlainlyNoTrace()) {
                // Wireshark reads many more formats.
                return tshark(input, null);
            }
            throw e;
        }
        boolean ahead = readsAhead && input.isRepeatable();
        if (stream.format().isCapture()) {
            return options.tshark() ? tshark(input, stream) : capture(stream, ahead);
        }
        sawDecodedInput |= stream.format() != TraceFormat.SIP_LOG;
        if (!options.captureFilter().isEmpty()) {
            stream.close();
            throw new BadInputException(
                    input.name() + ": --capture-filter needs packets, which this file does not hold; leave it out");
        }
        if (stream.format() == TraceFormat.SIP_LOG) {
            return new SipLogSource(input.name(), stream.reader(), output, dispatcher);
        }
        if (stream.format() == TraceFormat.TSHARK_JSON) {
            Reader text = stream.reader();
            JsonDissections parser = new JsonDissections(input.name(), text, pdml().selection());
            return new PdmlSource(input.name(), text, parser, pdml(), output);
        }
        if (stream.format() == TraceFormat.PDML) {
            Reader text = new XmlSanitizer(stream.reader());

            return new PdmlSource(input.name(), ahead ? ReadAhead.of(text) : text, pdml(), output);
        }
        sawJsonLines = true;
        var decoder = new MessageLineDecoder(output, options.catalog(), dispatcher, wantedFields.everyField());
        return new JsonLinesSource(input.name(), stream, decoder);
    }

    private TraceSource capture(TraceStream stream, boolean ahead) {
        CaptureFilter filter = options.captureFilter().isEmpty() ? null : new CaptureFilter(options.captureFilter());
        return capture(
                PacketReader.open(stream.format(), ahead ? ReadAhead.of(stream.content()) : stream.content()), filter);
    }

    private TraceSource capture(PacketReader reader, @Nullable CaptureFilter filter) {
        packets = packets != null ? packets : new PacketDecoder(output, dispatcher);
        return new CaptureSource(reader, packets, output, filter);
    }

    private TraceSource tshark(TraceInput input, @Nullable TraceStream stream) {
        sawDecodedInput = true;
        Path file = Objects.requireNonNullElse(input.path(), Path.of("-"));
        List<String> arguments = new ArrayList<>(options.tsharkOptions());
        if (options.catalog().variant().equals("ansi")) {
            arguments.addAll(0, List.of("-o", "mtp3.standard:ANSI"));
        }
        TsharkProcess tshark =
                TsharkProcess.start(file, stream == null ? null : stream.content(), options.decodeAs(), arguments);
        return new TsharkSource(input, tshark, pdml(), output);
    }

    private PdmlDecoder pdml() {
        if (pdml == null) {
            // The parser keeps only the wanted fields, before it knows which protocol they belong to.
            output.prepareFor(options.catalog().names());
            Set<String> undefined = new HashSet<>(wantedFields.mentions().protocolNames());
            undefined.removeAll(options.catalog().names());
            pdml = new PdmlDecoder(
                    output,
                    options.catalog(),
                    dispatcher,
                    undefined,
                    wantedFields.mentions().enclosedFieldNames());
        }
        return pdml;
    }

    /** Whether any file so far was PDML or JSON Lines, or went through tshark. */
    boolean sawDecodedInput() {
        return sawDecodedInput;
    }

    boolean sawJsonLines() {
        return sawJsonLines;
    }

    void finish() {
        if (packets != null) {
            packets.finish();
        }
        if (pdml != null) {
            pdml.finish();
        }
    }
}
