package dev.busproof.system.install;

import dev.busproof.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;

/** PostgreSQL as a program, so that it can run in a network namespace. */
public final class SitePostgres {
    private SitePostgres() {}

    /** Takes its folder. */
    public static void main(String[] args) throws IOException, InterruptedException {
        EmbeddedPostgres postgres = EmbeddedPostgres.start(Path.of(args[0]));
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
        System.out.println("PostgreSQL is ready.");
        Thread.currentThread().join();
    }
}
