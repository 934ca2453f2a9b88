package dev.busproof.readings.wave;

import dev.busproof.engine.wave.AnalogWaveform;
import dev.busproof.engine.wave.Waveform;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Gathers a column. One without a unit counts as logic levels for as long as it has only 0 and 1. */
final class Samples {
    private final CsvColumn column;
    private final Budget budget;
    private final double factor;
    private final BitSet highRows = new BitSet();
    private @Nullable Edges edges;
    private float[] values = new float[0];
    private int rows;

    Samples(CsvColumn column, Budget budget) {
        this.column = column;
        this.budget = budget;
        this.factor = column.scale() == null ? 1 : column.scale().factor();
        this.edges = column.scale() == null ? new Edges(budget) : null;
    }

    void add(double position, double value) {
        if (edges != null && (value == 0 || value == 1)) {
            edges.add(position, value == 1);
            highRows.set(rows++, value == 1);
            return;
        }
        if (edges != null) {
            becomeAnalog();
        }
        budget.values(1);
        if (rows == values.length) {
            values = Arrays.copyOf(values, rows + rows / 2 + 1024);
        }
        values[rows++] = (float) (value * factor);
    }

    boolean isLogic() {
        return edges != null;
    }

    Waveform waveform(String name, TimeAxis.Grid grid) {
        if (edges != null) {
            return edges.waveform(name, grid.start(), grid.end(), grid.interval(), grid.seconds());
        }
        String unit =
                column.scale() == null ? AnalogWaveform.VOLTS : column.scale().base();
        return new AnalogWaveform(name, unit, grid.start(), grid.interval(), values, rows);
    }

    private void becomeAnalog() {
        if (column.role() == CsvColumn.Role.LOGIC) {
            throw new IllegalArgumentException("A logic level is 0 or 1.");
        }
        budget.values(rows);
        values = new float[rows];
        highRows.stream().forEach(row -> values[row] = 1);
        edges = null;
    }
}
