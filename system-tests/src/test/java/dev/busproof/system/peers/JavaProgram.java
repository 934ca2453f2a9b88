package dev.busproof.system.peers;

import dev.busproof.system.support.Command;
import java.nio.file.Path;

/** A class of the tests' class path as a process, which can then run in a network namespace. */
final class JavaProgram {
    private JavaProgram() {}

    static Command of(String mainClass) {
        return Command.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with("-Xmx128m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.net.preferIPv4Stack=true")
                .with("-cp", System.getProperty("java.class.path"), mainClass);
    }
}
