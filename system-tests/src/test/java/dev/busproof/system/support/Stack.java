package dev.busproof.system.support;

import dev.busproof.embedded.Folders;
import dev.busproof.embedded.LoopbackPorts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The real platform, started by {@code busproof up} on a free port and a temporary folder with a space in its path.
 *
 * <p>A test that only uses the platform takes the one from {@link SharedStack}. A test that stops it, or needs it in
 * a network namespace, makes its own.
 */
public final class Stack implements AutoCloseable {
    private final List<String> prefix;
    private final Map<String, String> settings;
    private final List<String> options;
    private final Path temp;
    private final int port = LoopbackPorts.free();
    private Running up;

    private Stack(List<String> prefix, Map<String, String> settings, List<String> options) throws IOException {
        this.prefix = prefix;
        this.settings = settings;
        this.options = options;
        this.temp = Files.createTempDirectory("busproof-stack").toRealPath();
    }

    /** Starts it with further options of {@code up}, such as {@code --no-demo}, and waits until it is ready. */
    public static Stack start(String... options) throws IOException {
        return startBehind(List.of(), options);
    }

    /** The same behind a prefix such as {@code ip netns exec NAME}, which its commands and API calls also get. */
    public static Stack startBehind(List<String> prefix, String... options) throws IOException {
        return started(new Stack(prefix, Map.of(), List.of(options)));
    }

    /** The same with settings of the orchestrator in the environment. */
    public static Stack startWith(Map<String, String> settings, String... options) throws IOException {
        return started(new Stack(List.of(), settings, List.of(options)));
    }

    private static Stack started(Stack stack) {
        try {
            stack.startAgain();
            return stack;
        } catch (RuntimeException | AssertionError problem) {
            // The folder stays, since the message points at the logs in it.
            if (stack.up != null) {
                stack.up.close();
            }
            throw problem;
        }
    }

    /** Starts it on the same folder and port after it was stopped or killed. */
    public void startAgain() {
        launch();
        up.awaitText("Busproof is ready");
    }

    /** Like {@link #startAgain}, without waiting. */
    public void launch() {
        up = new Command(Command.busproof().words(), settings)
                .with("up", "--data", data().toString(), "--port", Integer.toString(port))
                .with(options.toArray(String[]::new))
                .behind(prefix)
                .start();
    }

    /** Stops it with SIGTERM and starts it again. */
    public void restart() {
        up.close();
        startAgain();
    }

    /** The {@code busproof up} process. */
    public Running up() {
        return up;
    }

    /** A {@code busproof} command that talks to this stack as its admin. */
    public Command busproof(String... arguments) {
        return Command.busproof(arguments)
                .withVariable("BUSPROOF_URL", url())
                .withVariable("BUSPROOF_TOKEN", token())
                .behind(prefix);
    }

    public Api api() {
        return apiAt(url());
    }

    /** The API of another orchestrator on the same stores. */
    public Api apiAt(String url) {
        return new Api(this, url);
    }

    /** The present process of {@code postgres}, {@code kafka}, {@code orchestrator} or {@code demo-agent}. */
    public ProcessHandle part(String name) {
        return ProcessHandle.of(Long.parseLong(read(name + "/pid"))).orElseThrow();
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + LoopbackPorts.HOST + ":" + read("postgres/port") + "/busproof";
    }

    public String url() {
        return "http://" + LoopbackPorts.HOST + ":" + port;
    }

    public int port() {
        return port;
    }

    public Path data() {
        return temp.resolve("lab data");
    }

    public String token() {
        return read("admin.token");
    }

    /** The password of the user {@code admin}. */
    public String password() {
        return read("admin.password");
    }

    /** The password of a user of the demo, such as {@code demo/engineer}. */
    public String demoPassword(String user) {
        return read("demo.passwords")
                .lines()
                .map(line -> line.split(" +"))
                .filter(words -> words[0].equals(user))
                .findFirst()
                .orElseThrow()[1];
    }

    /** The text of a file in the data folder. */
    public String read(String file) {
        try {
            return Files.readString(data().resolve(file)).strip();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    List<String> prefix() {
        return prefix;
    }

    @Override
    public void close() throws IOException {
        up.close();
        Folders.delete(temp);
    }
}
