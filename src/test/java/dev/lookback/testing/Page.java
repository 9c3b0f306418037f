package dev.lookback.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Does what a page of the manual says, from top to bottom. A block under a line such as {@code `rules.xml`:} is a file to
 * write. A line that starts with "$ " is a command, and what follows is its output, in which "…" stands for any text.
 */
public final class Page {
    private static final Pattern FILE_OR_COMMAND = Pattern.compile(
            "(?ms)^`(?<file>[\\w.-]+)`:\n\n```\\w+\n(?<content>.*?)^```|^\\$ (?<command>[^\n]+)\n(?<output>.*?)(?=^\\$ |^```)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    private final Path folder;
    private final List<Integer> statuses = new ArrayList<>();

    private Page(Path folder) {
        this.folder = folder;
    }

    /** Keeps the page's files in {@code folder}, and returns the exit status of each run of lookback. */
    public static List<Integer> follow(String page, Path folder) throws IOException {
        Page reader = new Page(folder);
        for (Matcher next = FILE_OR_COMMAND.matcher(Files.readString(Path.of(page))); next.find(); ) {
            if (next.group("file") != null) {
                Files.writeString(folder.resolve(next.group("file")), next.group("content"));
            } else {
                String output = reader.run(next.group("command")).replace(folder + "/", "");
                assertThat(shape(next.group("output"))
                                .matcher(output.replaceAll("\\s", ""))
                                .matches())
                        .as("%s: $ %s printed%n%s", page, next.group("command"), output)
                        .isTrue();
            }
        }
        return reader.statuses;
    }

    private static Pattern shape(String shown) {
        return Pattern.compile(Arrays.stream(shown.split("…", -1))
                .map(part -> Pattern.quote(part.replaceAll("\\s", "")))
                .collect(Collectors.joining(".*")));
    }

    private String run(String command) {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : place(word.group()))
                .toList();
        return switch (words.get(0)) {
            case "lookback", "scripts/lookback" -> {
                Run run = Run.of(words.subList(1, words.size()));
                statuses.add(run.status());
                yield run.out() + run.err();
            }
            case "echo" -> statuses.get(statuses.size() - 1) + "\n";
            default -> Tools.text(words.toArray());
        };
    }

    /** A file or directory that is not in the checkout is the page's own. */
    private String place(String word) {
        boolean isPath = word.matches("[\\w./-]+(/|\\.(xml|txt|pcap|pcapng|jsonl))");
        return isPath && !Files.exists(Path.of(word)) ? folder.resolve(word).toString() : word;
    }
}
