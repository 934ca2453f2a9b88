package dev.busproof.cli.discover;

import dev.busproof.agent.discover.FirstRigFile;
import dev.busproof.agent.discover.Survey;
import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.NetworkSearch;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.Durations;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists what could be part of a rig, and drafts its file. */
@Command(
        name = "discover",
        sortOptions = false,
        description = "Lists KNXnet/IP devices, USB interfaces and serial ports, and writes a first rig file.",
        footer = {"", "Example:", "  busproof discover --interface eth1 --write bench-1.yaml"})
public final class DiscoverCommand implements Runnable {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "Searches on this network interface alone, by name or address. Default: on all.")
    private @Nullable String networkInterface;

    @Option(names = "--wait", paramLabel = "TIME", description = "How long devices may take to answer. Default: 3s.")
    private String wait = "3s";

    @Option(names = "--no-search", description = "Sends nothing to the network.")
    private boolean noSearch;

    @Option(names = "--all-usb", description = "Lists every HID device, not only those that look like KNX interfaces.")
    private boolean allUsb;

    @Option(names = "--write", paramLabel = "FILE", description = "Writes a first rig file. The file must not exist.")
    private @Nullable Path file;

    @Option(
            names = "--device",
            paramLabel = "HOST[:PORT]",
            description = "With --write: the device under test. Default: the only one that answers.")
    private @Nullable String device;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public void run() {
        Duration patience = CommandFailure.onWrongUse(this::checkOptions);
        Optional<Endpoint> named =
                CommandFailure.onWrongUse(() -> Optional.ofNullable(device).map(Hosts::parse));
        Survey survey = CommandFailure.onWrongUse(() -> Survey.take(
                notes -> noSearch ? List.of() : NetworkSearch.run(networkInterface, patience, notes), allUsb));
        Path written = null;
        try {
            if (file != null) {
                write(file, survey, named.orElseGet(() -> onlyDevice(survey)));
                written = file;
            }
        } finally {
            print(SurveyReport.of(survey, written));
        }
    }

    private Duration checkOptions() {
        if (device != null && file == null) {
            throw new IllegalArgumentException("--device goes with --write.");
        }
        if (noSearch && networkInterface != null) {
            throw new IllegalArgumentException("--interface has no use with --no-search.");
        }
        if (file != null && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw exists(file);
        }
        Duration patience = Durations.parse(wait);
        if (patience.compareTo(LONGEST_WAIT) > 0) {
            throw new IllegalArgumentException("--wait takes up to " + Durations.format(LONGEST_WAIT) + ".");
        }
        return patience;
    }

    private static Endpoint onlyDevice(Survey survey) {
        int count = survey.devices().size();
        if (count != 1) {
            throw CommandFailure.couldNot(
                    "No rig file was written, because " + (count == 0 ? "no device" : count + " devices")
                            + " answered. Name the device under test with --device.");
        }
        return survey.devices().get(0).control();
    }

    private static void write(Path file, Survey survey, Endpoint device) {
        try {
            Files.writeString(
                    file,
                    FirstRigFile.draft(String.valueOf(file.getFileName()), survey, device),
                    StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw exists(file);
        } catch (NoSuchFileException e) {
            throw CommandFailure.couldNot(file + " cannot be written: its folder does not exist.");
        } catch (AccessDeniedException e) {
            throw CommandFailure.couldNot(file + " cannot be written: you are not allowed to.");
        } catch (IOException e) {
            throw CommandFailure.couldNot(file + " cannot be written: " + e.getMessage() + ".");
        }
    }

    private static CommandFailure exists(Path file) {
        return CommandFailure.wrongUse(file + " exists, and is left as it is. Name another file.");
    }

    private void print(SurveyReport report) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonOutput.print(out, report);
        } else {
            report.print(out);
        }
    }
}
