package org.weakmediator.session.offline;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.util.unit.DataSize;
import org.weakmediator.format.roads.text.RoadSource;
import org.weakmediator.game.InvalidInputException;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.limits.WatchedStream;

/** Offers a request's files to the importer from memory, and holds all that they unpack to within one limit. */
final class UploadedFiles {
    private final DataSize most;
    private final Checkpoint checkpoint;
    private long unpacked;

    private UploadedFiles(DataSize most, Checkpoint checkpoint) {
        this.most = most;
        this.checkpoint = checkpoint;
    }

    /** @param checkpoint is called as they are read */
    static List<RoadSource> of(List<ImportRequest.SentFile> files, DataSize most, Checkpoint checkpoint) {
        UploadedFiles all = new UploadedFiles(most, checkpoint);
        return files.stream().<RoadSource>map(file -> all.new Upload(file)).toList();
    }

    private final class Upload implements RoadSource {
        private final ImportRequest.SentFile file;
        /** How far into it any reading has come. A file that is read twice counts once. */
        private long counted;

        Upload(ImportRequest.SentFile file) {
            this.file = file;
        }

        @Override
        public String name() {
            return file.name();
        }

        @Override
        public InputStream open() throws IOException {
            long[] position = {0};
            InputStream in = RoadSource.inflated(new ByteArrayInputStream(file.content()));
            return new WatchedStream(in, (bytes, offset, length) -> {
                position[0] += length;
                reached(position[0]);
            });
        }

        @Override
        public InvalidInputException error(String cause) {
            return InvalidInputException.invalid(file.field(), "(" + file.name() + "): " + cause);
        }

        private void reached(long position) {
            checkpoint.check();
            unpacked += Math.max(0, position - counted);
            counted = Math.max(counted, position);
            if (unpacked > most.toBytes()) {
                throw new RefusalException(
                        ErrorCode.TOO_LARGE,
                        "The files may unpack to at most " + most.toBytes() + " bytes in all. Use the import command,"
                                + " or ask the operator to raise mediator.limits.import-size.");
            }
        }
    }
}
