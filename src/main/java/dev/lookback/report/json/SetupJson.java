package dev.lookback.report.json;

import dev.lookback.verdict.RunSetup;
import java.io.IOException;
import java.util.Map;

/** How a run was made, as a JSON object. */
record SetupJson(JsonWriter json) {

    void write(RunSetup setup) throws IOException {
        json.put("version", setup.version());
        json.put("config", setup.projectFile().isEmpty() ? null : setup.projectFile());
        json.strings("options", setup.options());
        json.strings("packs", setup.packs());
        json.object("parameters", () -> members(setup.parameters()));
        json.strings("skipped", setup.skipped());
        json.objects("waivers", setup.waivers(), waiver -> {
            json.put("place", waiver.place());
            json.put("invariant", waiver.invariant());
            members(waiver.pattern());
            json.putUnlessEmpty("until", waiver.until());
            json.put("reason", waiver.reason());
            json.put("waived", waiver.count());
            json.putUnlessEmpty("warning", waiver.warning());
        });
    }

    private void members(Map<String, String> values) throws IOException {
        for (Map.Entry<String, String> member : values.entrySet()) {
            json.put(member.getKey(), member.getValue());
        }
    }
}
