package dev.busproof.engine.measure;

/** A circumstance under which a quantity is read. The unit is empty where the value is in words. */
public record Condition(String name, String value, String unit) {
    @Override
    public String toString() {
        return (name + ": " + value + " " + unit).strip();
    }
}
