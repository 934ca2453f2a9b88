package dev.busproof.codec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Collects fields as they are read, and gives each its path. */
final class FieldTree {
    private static final Pattern NOT_IN_PATH = Pattern.compile("[^a-z0-9]+");

    /** Labels are constants of the parsers, so there are few. */
    private static final Map<String, String> NAMES = new ConcurrentHashMap<>();

    private record Group(String path, String label, int offset, List<Field> children) {}

    private final Deque<Group> open = new ArrayDeque<>(List.of(new Group("", "", 0, new ArrayList<>())));
    private final Map<String, Integer> timesUsed = new HashMap<>();
    private String lastPath = "";

    void add(String label, int offset, int length, String value) {
        lastPath = pathFor(label);
        open.element().children().add(new Field(lastPath, label, offset, length, value, List.of()));
    }

    void open(String label, int offset) {
        open.push(new Group(pathFor(label), label, offset, new ArrayList<>()));
    }

    void close(int end, String value) {
        Group group = open.pop();
        if (!group.children().isEmpty()) {
            int length = end - group.offset();
            var field = new Field(group.path(), group.label(), group.offset(), length, value, group.children());
            open.element().children().add(field);
        }
    }

    String lastPath() {
        return lastPath;
    }

    List<Field> roots() {
        return List.copyOf(open.getLast().children());
    }

    private String pathFor(String label) {
        String parent = open.element().path();
        String name = NAMES.computeIfAbsent(
                label,
                text -> NOT_IN_PATH.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("-"));
        String path = parent.isEmpty() ? name : parent + "." + name;
        int uses = timesUsed.merge(path, 1, Integer::sum);
        return uses == 1 ? path : path + "-" + uses;
    }
}
