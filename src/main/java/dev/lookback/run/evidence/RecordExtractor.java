package dev.lookback.run.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.lookback.event.Frame;
import dev.lookback.input.TraceInput;
import dev.lookback.input.capture.CaptureWriter;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceFormat;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.input.log.SipLogReader;
import dev.lookback.input.pdml.json.JsonDissections;
import dev.lookback.support.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeSet;

/** Copies chosen records out of a trace's files, unchanged, and makes small traces in the same format from them. */
final class RecordExtractor {
    private static final JsonFactory JSON = new JsonFactory();

    private final List<TraceFormat> formats = new ArrayList<>();
    /** By file and place in it. A PDML or JSON record is kept as the bytes of a {@link Packet} too. */
    private final Map<Frame, Packet> records = new HashMap<>();

    RecordExtractor(List<TraceInput> files, Set<Frame> wanted) {
        for (TraceInput file : files) {
            int index = formats.size();
            NavigableSet<Long> places = new TreeSet<>();
            wanted.stream().filter(place -> place.file() == index).forEach(place -> places.add(place.number()));
            try (TraceStream stream = TraceStream.open(file.name(), file.open())) {
                formats.add(stream.format().isCapture() ? TraceFormat.PCAPNG : stream.format());
                if (!places.isEmpty()) {
                    switch (stream.format()) {
                        case PCAP, PCAPNG -> packets(stream, index, places);
                        case PDML -> elements(stream, index, places);
                        case JSON_LINES -> lines(stream, index, places);
                        case SIP_LOG -> entries(stream, index, places);
                        case TSHARK_JSON -> dissections(stream, index, places);
                    }
                }
            } catch (IOException e) {
                throw BadInputException.of(file.name(), e);
            }
        }
    }

    private void packets(TraceStream stream, int file, NavigableSet<Long> places) throws IOException {
        PacketReader reader = PacketReader.open(stream.format(), stream.content());
        for (Packet packet = new Packet(); packet.frame < places.last() && reader.next(packet); ) {
            if (places.contains(packet.frame)) {
                records.put(new Frame(file, packet.frame), packet.copy());
            }
        }
    }

    private void elements(TraceStream stream, int file, NavigableSet<Long> places) throws IOException {
        Scanner elements = new Scanner(stream.reader()).useDelimiter("</packet>");
        for (long place = 1; place <= places.last() && elements.hasNext(); place++) {
            String element = elements.next();
            if (places.contains(place)) {
                keep(file, place, element.substring(Math.max(0, element.indexOf("<packet"))) + "</packet>");
            }
        }
    }

    private void lines(TraceStream stream, int file, NavigableSet<Long> places) throws IOException {
        JsonParser json = JSON.createParser(stream.reader());
        for (long place = 1; place <= places.last() && json.nextToken() != null; place++) {
            if (!places.contains(place)) {
                json.skipChildren();
                continue;
            }
            StringWriter line = new StringWriter();
            try (JsonGenerator copy = JSON.createGenerator(line)) {
                do {
                    copy.copyCurrentEventExact(json);
                } while (!json.getParsingContext().inRoot() && json.nextToken() != null);
            }
            keep(file, place, line.toString());
        }
    }

    private void entries(TraceStream stream, int file, NavigableSet<Long> places) throws IOException {
        SipLogReader log = new SipLogReader(stream.reader());
        String entry;
        for (long place = 1; place <= places.last() && (entry = log.nextText()) != null; place++) {
            if (places.contains(place)) {
                keep(file, place, entry);
            }
        }
    }

    /** Each packet of tshark's JSON or EK is kept as an object on one line. */
    private void dissections(TraceStream stream, int file, NavigableSet<Long> places) throws IOException {
        JsonParser json = JSON.createParser(stream.reader());
        for (long place = 1; place <= places.last() && JsonDissections.toNextLayers(json); place++) {
            if (!places.contains(place)) {
                json.skipChildren();
                continue;
            }
            StringWriter layers = new StringWriter();
            try (JsonGenerator copy = JSON.createGenerator(layers)) {
                copy.copyCurrentStructure(json);
            }
            keep(file, place, "{\"_source\":{\"layers\":" + layers + "}}");
        }
    }

    private void keep(int file, long place, String text) {
        Packet record = new Packet();
        record.bytes = text.getBytes(UTF_8);
        records.put(new Frame(file, place), record);
    }

    String extension(Frame trigger) {
        TraceFormat format = formats.get(trigger.file());
        return switch (format) {
            case PCAP, PCAPNG -> ".pcapng";
            case PDML -> ".pdml";
            case JSON_LINES -> ".jsonl";
            case TSHARK_JSON -> ".json";
            case SIP_LOG -> ".log";
        };
    }

    /** A trace of those of these records that have the trigger's format, with a comment at the trigger. */
    byte[] trace(Collection<Frame> places, Frame trigger, String comment) throws IOException {
        TraceFormat format = formats.get(trigger.file());
        boolean merged = formats.size() > 1;
        List<Frame> ordered = places.stream()
                .filter(place -> records.containsKey(place) && formats.get(place.file()) == format)
                .sorted(Comparator.<Frame>comparingLong(place -> merged ? requireNonNull(records.get(place)).time : 0)
                        .thenComparingInt(Frame::file)
                        .thenComparingLong(Frame::number))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CaptureWriter capture = format.isCapture() ? CaptureWriter.pcapng(out) : null;
        out.writeBytes((format == TraceFormat.PDML ? "<pdml>\n" : "").getBytes(UTF_8));
        for (Frame place : ordered) {
            Packet record = requireNonNull(records.get(place));
            String remark = place.equals(trigger) ? comment : "";
            if (capture != null) {
                capture.write(record, remark);
            } else {
                out.writeBytes((commented(format, new String(record.bytes, UTF_8), remark) + "\n").getBytes(UTF_8));
            }
        }
        out.writeBytes((format == TraceFormat.PDML ? "</pdml>\n" : "").getBytes(UTF_8));
        return out.toByteArray();
    }

    private static String commented(TraceFormat format, String record, String comment) {
        if (comment.isEmpty()) {
            return record;
        }
        if (format == TraceFormat.SIP_LOG) {
            return "# " + comment.replace("\n", "\n# ").replace(" -> ", " to ") + "\n\n" + record;
        }
        String quoted =
                "\"comment\":\"" + new String(JsonStringEncoder.getInstance().quoteAsString(comment)) + "\"";
        if (format == TraceFormat.TSHARK_JSON) {
            return record.substring(0, record.length() - 1) + "," + quoted + "}";
        }
        // An XML comment could not hold the two hyphens of an option.
        return format == TraceFormat.PDML
                ? "<?lookback " + comment.replace("?>", "? >") + " ?>\n" + record
                : "{" + quoted + "," + record.substring(1);
    }
}
