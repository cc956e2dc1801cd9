package org.weakmediator.format.csv;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.weakmediator.format.csv.cell.CsvRows;
import org.weakmediator.game.spi.Varints;

/**
 * Holds the first rows of a CSV file while they wait to be read. They are packed into bytes, since as lists of strings
 * short rows would take fifty times their length.
 */
final class HeldRows {
    private ByteBuffer packed = ByteBuffer.allocate(1 << 10);

    /** Holds a row. Its {@code multiline} list is not kept. */
    void add(CsvRows.Row row) {
        put(Math.toIntExact(row.number()));
        put(row.lines());
        put(row.cells().size());
        for (String cell : row.cells()) {
            byte[] text = cell.getBytes(StandardCharsets.UTF_8);
            put(text.length);
            withRoom(text.length).put(text);
        }
    }

    /** Hands over the rows in order, with whether each is the last, and holds none afterwards. */
    void drain(BiConsumer<CsvRows.Row, Boolean> reader) {
        ByteBuffer in = packed.flip();
        packed = ByteBuffer.allocate(0);
        while (in.hasRemaining()) {
            int number = Varints.read(in);
            int lines = Varints.read(in);
            String[] cells = new String[Varints.read(in)];
            for (int i = 0; i < cells.length; i++) {
                byte[] text = new byte[Varints.read(in)];
                in.get(text);
                cells[i] = new String(text, StandardCharsets.UTF_8);
            }
            reader.accept(new CsvRows.Row(number, Arrays.asList(cells), List.of(), lines), !in.hasRemaining());
        }
    }

    private void put(int number) {
        Varints.write(number, withRoom(Integer.BYTES + 1));
    }

    private ByteBuffer withRoom(int bytes) {
        if (packed.remaining() < bytes) {
            packed = ByteBuffer.allocate(packed.capacity() / 2 * 3 + bytes).put(packed.flip());
        }
        return packed;
    }
}
