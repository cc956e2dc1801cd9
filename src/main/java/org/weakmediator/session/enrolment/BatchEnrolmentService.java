package org.weakmediator.session.enrolment;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.weakmediator.format.BatchReader;
import org.weakmediator.format.input.BadBatchException;
import org.weakmediator.format.input.BatchFormat;
import org.weakmediator.format.input.BatchSink;
import org.weakmediator.game.PlayerType;
import org.weakmediator.session.Credential;
import org.weakmediator.session.SeatStore;
import org.weakmediator.session.SessionStore;
import org.weakmediator.session.access.IdempotencyKey;
import org.weakmediator.session.access.SessionAccess;
import org.weakmediator.session.access.Tokens;
import org.weakmediator.session.definition.DefinitionCache;
import org.weakmediator.session.limits.BatchReaderMemory;
import org.weakmediator.session.limits.HeapBudget;
import org.weakmediator.session.limits.LeasePool;

/** Gives seats to the players of a batch, or only checks the batch. */
@Service
public final class BatchEnrolmentService {
    private final SessionStore sessions;
    private final SeatStore seats;
    private final DefinitionCache definitions;
    private final HeapBudget budget;
    private final LeasePool uploads;

    /** A batch's file as it arrives. The charset is the one that its sender named, if any. */
    public record Source(
            InputStream content,
            BatchFormat format,
            @Nullable Charset charset) {}

    /**
     * The seats that a batch took, and the warnings about its file. The warnings come from the file's content, so they
     * go to its sender alone and are never stored.
     */
    public record Enrolled(SeatGrant seats, List<String> warnings) {}

    /** The result of a dry run: how many seats the batch would take, and the warnings about its file. */
    public record Checked(int count, List<String> warnings) {}

    BatchEnrolmentService(SessionStore sessions, SeatStore seats, DefinitionCache definitions, HeapBudget budget) {
        this.sessions = sessions;
        this.seats = seats;
        this.definitions = definitions;
        this.budget = budget;
        this.uploads = new LeasePool(budget.uploads(), "other batches");
    }

    /** Makes every check that {@link #add} makes, and stores nothing. */
    public Checked check(SessionAccess access, Source source) {
        access.session().requireRoom(1, access.requireInvitation(), access.at());
        BatchPacker packer = new BatchPacker(access, definitions.engineOf(access.id()), true, (reports, refs) -> {});
        List<String> warnings = read(access, source, packer);
        return new Checked(packer.seats(), warnings);
    }

    /** Reads a batch and gives it all its seats, or none. A retry with the same key gets the same seats and token. */
    public Enrolled add(SessionAccess access, @Nullable IdempotencyKey key, Source source) {
        String token = EnrolmentService.seatToken(access, key);
        if (key == null) {
            return upload(access, token, source, null);
        }
        BatchFingerprint fingerprint = new BatchFingerprint(access, key, source.format());
        Credential earlier = sessions.credential(access.id(), Tokens.hash(token));
        if (earlier != null) {
            return repeat(access, token, source, fingerprint, earlier);
        }
        return upload(access, token, source, fingerprint);
    }

    private Enrolled upload(SessionAccess access, String token, Source source, @Nullable BatchFingerprint fingerprint) {
        access.session().requireRoom(1, access.requireInvitation(), access.at());
        byte[] hash = Tokens.hash(token);
        // An earlier try with this key may get its seats, and the session close, while this one is being read. This one
        // must then be read to its end, to be answered as a retry.
        BooleanSupplier overtaken = () -> fingerprint != null && sessions.credential(access.id(), hash) != null;
        try (BatchUpload upload = new BatchUpload(seats, access, budget.buffers(), overtaken)) {
            BatchPacker packer = new BatchPacker(access, definitions.engineOf(access.id()), true, (reports, refs) -> {
                if (fingerprint != null) {
                    fingerprint.add(reports, refs);
                }
                upload.add(reports, refs);
            });
            List<String> warnings = read(access, source, packer);
            byte[] content = fingerprint == null ? null : fingerprint.ofContent();
            Credential stored = upload.claim(hash, packer.seats(), content);
            if (content != null) {
                IdempotencyKey.requireSameBody(stored, content);
            }
            return new Enrolled(new SeatGrant(token, stored.firstSeat(), stored.seats()), warnings);
        }
    }

    /** Reads a retry to see that it is the same batch, and to give its warnings again. */
    private Enrolled repeat(
            SessionAccess access, String token, Source source, BatchFingerprint fingerprint, Credential earlier) {
        InputStream watched = fingerprint.watch(source.content());
        List<String> warnings = List.of();
        byte[] content = {};
        try {
            BatchPacker packer = new BatchPacker(access, definitions.engineOf(access.id()), false, fingerprint::add);
            warnings = read(access, new Source(watched, source.format(), source.charset()), packer);
            content = fingerprint.ofContent();
        } catch (BadBatchException another) {
            // An earlier release may have taken these very bytes.
            drain(watched);
        }
        IdempotencyKey.requireSameBody(earlier, content, fingerprint.ofBytes());
        return new Enrolled(new SeatGrant(token, earlier.firstSeat(), earlier.seats()), warnings);
    }

    /** Reads the whole file into the packer, within the limits on uploads and memory. Returns the warnings. */
    private List<String> read(SessionAccess access, Source source, BatchPacker packer) {
        LeasePool.Lease place = uploads.take(access.id(), 1);
        try (place;
                BatchReaderMemory memory = new BatchReaderMemory(
                        budget.largeInputs(),
                        access.id(),
                        packer.engine().memory().batchReaderBytes(),
                        System::nanoTime)) {
            BatchSink sink = new BatchSink() {
                @Override
                public void accept(@Nullable String ref, @Nullable PlayerType type, int count) {
                    packer.accept(ref, type, count);
                }

                @Override
                public void lineHas(long bytes) {
                    memory.lineHas(bytes);
                }
            };
            List<String> warnings = BatchReader.read(
                    source.content(),
                    source.format(),
                    source.charset(),
                    packer.engine().game(),
                    sink);
            drain(source.content());
            return warnings;
        }
    }

    private static void drain(InputStream in) {
        try {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
