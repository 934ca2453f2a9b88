package dev.busproof.orchestrator.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The octets of reports, a piece at a time, so that a slow download holds neither memory nor a connection. */
@ApplicationScoped
class Chunks {
    private static final int SIZE = 1 << 20;

    private final EntityManager database;

    Chunks(EntityManager database) {
        this.database = database;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    void store(UUID report, Download download, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int position = 0;
            for (byte[] chunk = in.readNBytes(SIZE); chunk.length > 0; chunk = in.readNBytes(SIZE)) {
                database.createNativeQuery(
                                "insert into report_chunk (report_id, download, position, content) values (?1, ?2, ?3, ?4)")
                        .setParameter(1, report)
                        .setParameter(2, download.name())
                        .setParameter(3, position++)
                        .setParameter(4, chunk)
                        .executeUpdate();
            }
        }
    }

    void copy(UUID report, Download download, long size, OutputStream out) throws IOException {
        long written = 0;
        for (int position = 0; written < size; position++) {
            byte[] chunk = read(report, download, position);
            out.write(chunk);
            written += chunk.length;
        }
    }

    @Transactional
    byte[] read(UUID report, Download download, int position) {
        return (byte[]) database.createNativeQuery(
                        "select content from report_chunk where report_id = ?1 and download = ?2 and position = ?3",
                        byte[].class)
                .setParameter(1, report)
                .setParameter(2, download.name())
                .setParameter(3, position)
                .getSingleResult();
    }
}
