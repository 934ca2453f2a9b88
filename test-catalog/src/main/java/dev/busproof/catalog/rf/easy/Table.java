package dev.busproof.catalog.rf.easy;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.engine.result.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table of a device, through the function property that reads and changes it. */
record Table(Controller controller, Kind kind) {

    private static final int MAX_ENTRIES = 256;
    private static final Octets END = Octets.of(0xFF);

    enum Kind {
        LINKS("00 3F", "link", 10, "01"),
        MULTI_LINKS("02 36", "link", 12, "02"),
        REPEATED("02 37", "entry", 8, "01");

        private final String property;
        private final String noun;
        private final int length;
        private final String deleteOrder;

        Kind(String property, String noun, int length, String deleteOrder) {
            this.property = property;
            this.noun = noun;
            this.length = length;
            this.deleteOrder = deleteOrder;
        }
    }

    /** A step that empties it. It gets its entries back afterwards. */
    Table borrow() {
        bench().prepare("Empty the " + (kind == Kind.REPEATED ? "repeat" : "link") + " table");
        List<Entry> before = readAll();
        bench().restoreAfterwards("Put the table back", () -> {
            bench().settle();
            empty();
            before.forEach(this::put);
        });
        if (!before.isEmpty()) {
            empty();
        }
        return this;
    }

    void add(Entry entry) {
        add(entry, Result.OK);
    }

    void add(Entry entry, Result result) {
        bench().step("Add the " + kind.noun + " " + entry + ", and receive " + result);
        put(entry, result);
    }

    void delete(Entry entry) {
        delete(entry, Result.OK);
    }

    void delete(Entry entry, Result result) {
        bench().step("Delete the " + kind.noun + " " + entry + ", and receive " + result);
        remove(entry, result);
    }

    void expectAt(int index, Entry entry) {
        bench().step("Read " + kind.noun + " " + index + ", and receive " + entry);
        Octets result = Octets.of(0, lead(index, entry)).plus(entry.fields());
        controller.readState(kind.property, iterator(index), result.toString());
    }

    void expectEndAt(int index) {
        bench().step("Read " + kind.noun + " " + index + ", and receive FF for none");
        controller.readState(kind.property, iterator(index), END.toString());
    }

    /** A step for each, and one for the end. */
    void expectInOrder(Entry... entries) {
        for (int index = 0; index < entries.length; index++) {
            expectAt(index, entries[index]);
        }
        expectEndAt(entries.length);
    }

    void expectEmpty() {
        expectEndAt(0);
    }

    /** A step for each, wherever it stands, and one to show that there is no other. */
    void expectInAnyOrder(List<Entry> entries) {
        bench().step("Read the table to its end");
        var left = new ArrayList<>(readAll());
        for (Entry entry : entries) {
            bench().step("Find the " + kind.noun + " " + entry + " in it");
            String found = left.contains(entry) ? entry.toString() : listed(left);
            bench().check(new Check(
                    "The table", entry.toString(), found, left.remove(entry), bench().lastSentNumber(), null));
        }
        bench().step("Find no other " + kind.noun + " in it");
        bench().check(new Check("Other entries", "none", listed(left), left.isEmpty(), bench().lastSentNumber(), null));
    }

    /** Within the present step, as are the next three. */
    void put(Entry entry) {
        put(entry, Result.OK);
    }

    void remove(Entry entry) {
        remove(entry, Result.OK);
    }

    List<Entry> readAll() {
        var entries = new ArrayList<Entry>();
        for (int index = 0; index < MAX_ENTRIES; index++) {
            Controller.Answer answer = controller.fetchState(kind.property, iterator(index));
            Octets result = answer.rest();
            if (result.equals(END)) {
                break;
            }
            bench().check(answer.check(
                    "FF, or 00 and an entry", result.length() == 2 + kind.length && result.u8(0) == 0));
            var entry = new Entry(kind == Kind.MULTI_LINKS && result.u8(1) == 1, result.from(2));
            bench().check(answer.check(
                    Hex.u8(lead(index, entry)) + " before the entry", result.u8(1) == lead(index, entry)));
            entries.add(entry);
        }
        return entries;
    }

    void empty() {
        List<Entry> entries = readAll();
        entries.forEach(this::remove);
        if (!entries.isEmpty()) {
            controller.readState(kind.property, iterator(0), END.toString());
        }
    }

    private void put(Entry entry, Result result) {
        controller.command(kind.property, (entry.output() ? "01 00 " : "00 00 ") + entry.fields(), result.code());
    }

    private void remove(Entry entry, Result result) {
        controller.command(kind.property, kind.deleteOrder + " 00 " + entry.fields(), result.code());
    }

    /** The octet between the return code and the entry. */
    private int lead(int index, Entry entry) {
        return kind == Kind.LINKS ? index : entry.output() ? 1 : 0;
    }

    private static String iterator(int index) {
        return Hex.u16(index);
    }

    private static String listed(List<Entry> entries) {
        return entries.isEmpty()
                ? "none"
                : entries.stream().map(Entry::toString).collect(Collectors.joining("; "));
    }

    private EasyBench bench() {
        return controller.bench();
    }
}
