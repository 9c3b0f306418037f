package dev.lookback.analysis;

import dev.lookback.capture.CaptureFilter;
import dev.lookback.capture.NotATraceException;
import dev.lookback.capture.PacketReader;
import dev.lookback.capture.TraceFormat;
import dev.lookback.capture.TraceStream;
import dev.lookback.event.BadInputException;
import dev.lookback.event.Intake;
import dev.lookback.event.Source;
import dev.lookback.jsonl.JsonLinesSource;
import dev.lookback.jsonl.LineDecoder;
import dev.lookback.protocol.Dispatcher;
import dev.lookback.transport.CaptureSource;
import dev.lookback.transport.PacketDecoder;
import dev.lookback.wireshark.PdmlDecoder;
import dev.lookback.wireshark.PdmlSource;
import dev.lookback.wireshark.Tshark;
import dev.lookback.wireshark.XmlSanitizer;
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
final class Sources {
    private final InputOptions options;
    private final Needs needs;
    private final Intake intake;
    private final Dispatcher dispatcher;
    private @Nullable PacketDecoder packets;
    private @Nullable PdmlDecoder pdml;
    private boolean sawDecodedInput;
    private boolean readsAhead;

    Sources(InputOptions options, Needs needs, Intake intake) {
        this.options = options;
        this.needs = needs;
        this.intake = intake;
        this.dispatcher = new Dispatcher(options.catalog(), options.decodeAs(), intake);
    }

    void allowReadingAhead() {
        readsAhead = true;
    }

    Source open(Input input) throws IOException {
        if (input instanceof Sniffed sniffed) {
            return capture(sniffed.packets(), null);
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
        if (stream.format().isCapture()) {
            return options.tshark() ? tshark(input, stream) : capture(stream);
        }
        sawDecodedInput = true;
        if (!options.captureFilter().isEmpty()) {
            stream.close();
            throw new BadInputException(
                    input.name() + ": --capture-filter needs packets, which this file does not hold; leave it out");
        }
        if (stream.format() == TraceFormat.PDML) {
            Reader text = new XmlSanitizer(stream.reader());
            return new PdmlSource(
                    input.name(), readsAhead && input.isRepeatable() ? new ReadAhead(text) : text, pdml(), intake);
        }
        return new JsonLinesSource(
                input.name(), stream, new LineDecoder(intake, options.catalog(), dispatcher, needs.everyField()));
    }

    private Source capture(TraceStream stream) {
        CaptureFilter filter = options.captureFilter().isEmpty() ? null : new CaptureFilter(options.captureFilter());
        return capture(PacketReader.open(stream.format(), stream.content()), filter);
    }

    private Source capture(PacketReader reader, @Nullable CaptureFilter filter) {
        packets = packets != null ? packets : new PacketDecoder(intake, dispatcher);
        return new CaptureSource(reader, packets, intake, filter);
    }

    private Source tshark(Input input, @Nullable TraceStream stream) {
        sawDecodedInput = true;
        Path file = Objects.requireNonNullElse(input.path(), Path.of("-"));
        List<String> arguments = new ArrayList<>(options.tsharkOptions());
        if (options.catalog().variant().equals("ansi")) {
            arguments.addAll(0, List.of("-o", "mtp3.standard:ANSI"));
        }
        Tshark tshark = Tshark.start(file, stream == null ? null : stream.content(), options.decodeAs(), arguments);
        return new TsharkSource(
                input, tshark, new PdmlSource(input.name(), new XmlSanitizer(tshark.pdml()), pdml(), intake), intake);
    }

    private PdmlDecoder pdml() {
        if (pdml == null) {
            Set<String> undefined = new HashSet<>(needs.mentions().protocolNames());
            undefined.removeAll(options.catalog().names());
            pdml = new PdmlDecoder(intake, options.catalog(), dispatcher, undefined);
        }
        return pdml;
    }

    /** Whether any file so far held fields that something else decoded. */
    boolean sawDecodedInput() {
        return sawDecodedInput;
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
