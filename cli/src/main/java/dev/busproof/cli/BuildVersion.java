package dev.busproof.cli;

import dev.busproof.engine.SoftwareVersion;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} from the jar's manifest. */
final class BuildVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"busproof " + SoftwareVersion.current()};
    }
}
