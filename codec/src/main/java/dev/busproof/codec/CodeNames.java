package dev.busproof.codec;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The names of a field's codes. The set of codes is open, so a code without a name is no error. */
public final class CodeNames {
    private final Map<Integer, String> names = new HashMap<>();
    private final IntFunction<String> number;

    public CodeNames(IntFunction<String> number) {
        this.number = number;
    }

    /** Names a code and returns it, so that a constant and its name stand on one line. */
    public int name(int code, String name) {
        names.put(code, name);
        return code;
    }

    /** The name alone, or the number where there is none. */
    public String nameOf(int code) {
        String name = names.get(code);
        return name == null ? number.apply(code) : name;
    }

    /** Number and name, as in {@code 0x21 E_CONNECTION_ID}. */
    public String describe(int code) {
        String name = names.get(code);
        return name == null ? number.apply(code) : number.apply(code) + " " + name;
    }

    public boolean has(int code) {
        return names.containsKey(code);
    }
}
