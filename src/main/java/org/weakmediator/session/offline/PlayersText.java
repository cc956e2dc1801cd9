package org.weakmediator.session.offline;

import java.io.Reader;
import org.weakmediator.format.roads.RoadImport;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;

/**
 * An import's players as one JSON string of NDJSON. It is made a line at a time while it is sent, since it can be many
 * times as long as the files.
 */
final class PlayersText extends JacksonSerializable.Base {
    private final RoadImport imported;

    PlayersText(RoadImport imported) {
        this.imported = imported;
    }

    @Override
    public void serialize(JsonGenerator out, SerializationContext context) {
        out.writeString(new Lines(), -1);
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer types) {
        serialize(out, context);
    }

    private final class Lines extends Reader {
        private int nextRow;
        private String line = "";
        private int position;

        @Override
        public int read(char[] into, int offset, int length) {
            if (position == line.length()) {
                if (nextRow == imported.players().size()) {
                    return -1;
                }
                line = imported.playerLine(nextRow++);
                position = 0;
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, into, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            // It holds nothing.
        }
    }
}
