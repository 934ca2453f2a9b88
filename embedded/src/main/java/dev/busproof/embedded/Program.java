package dev.busproof.embedded;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What to run as a {@link ChildProcess}.
 *
 * @param name what messages call it
 * @param home its working folder, which the command must name so that an orphan can be recognised
 * @param environment added to the parent's; secrets go here, since every user can read a command line
 * @param stopSignal the name of the signal that makes it stop cleanly
 */
public record Program(
        String name, Path home, Path log, List<String> command, Map<String, String> environment, String stopSignal) {

    /** A program on the same JDK as this one, with the options that keep a service small. */
    public static Program java(
            String name, Path home, Path log, List<String> arguments, Map<String, String> environment) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dbusproof.service=" + home,
                "-Dfile.encoding=UTF-8",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Xms32m"));
        command.addAll(arguments);
        return new Program(name, home, log, command, environment, "TERM");
    }

    @Override
    public String toString() {
        return name;
    }
}
