package dev.busproof.system.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Chromium on the PATH, headless, with one tab. */
public final class Chromium implements AutoCloseable {
    /** Longer than a whole run of the demo on a busy machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final List<String> complaints = new ArrayList<>();
    private final Playwright playwright;
    private final Page page;

    private Chromium(Path executable, Browser.NewPageOptions screen) {
        playwright = Playwright.create(new Playwright.CreateOptions()
                .setEnv(Map.of(
                        "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                        "1",
                        "PLAYWRIGHT_NODEJS_PATH",
                        Tools.require("node").toString())));
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of("--disable-gpu", "--disable-quic")))
                .newPage(screen);
        page.setDefaultTimeout((double) PATIENCE.toMillis());
        PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add(message.text() + " at " + message.location());
            }
        });
    }

    public static Chromium start() {
        return new Chromium(Tools.require("chromium"), desktop());
    }

    /** Upright, with a touch screen. */
    public static Chromium startAsTablet() {
        return new Chromium(
                Tools.require("chromium"),
                new Browser.NewPageOptions()
                        .setViewportSize(820, 1180)
                        .setHasTouch(true)
                        .setIsMobile(true));
    }

    private static Browser.NewPageOptions desktop() {
        return new Browser.NewPageOptions().setViewportSize(1280, 800);
    }

    /** Starts it behind a prefix such as {@code ip netns exec NAME}. It is driven over pipes, which reach in there. */
    public static Chromium startBehind(List<String> prefix) throws IOException {
        String command = Stream.concat(
                        prefix.stream(), Stream.of(Tools.require("chromium").toString()))
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path script = Files.createTempFile(
                "chromium", ".sh", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        try {
            Files.writeString(script, "#!/bin/sh\nexec " + command + " \"$@\"\n");
            return new Chromium(script, desktop());
        } finally {
            Files.delete(script);
        }
    }

    public Dashboard signIn(String url, String user, String password) {
        page.navigate(url);
        page.getByLabel("User").fill(user);
        // The page learns from this refusal that it has to ask, and Chromium logs every refusal.
        complaints.removeIf(complaint -> complaint.contains("401") && complaint.contains("/api/v1/session"));
        page.getByLabel("Password", new Page.GetByLabelOptions().setExact(true)).fill(password);
        page.keyboard().press("Enter");
        page.waitForURL(url + "/");
        return new Dashboard(page, url);
    }

    /** Leaves the page first, so that none of its requests is refused. */
    public void forgetSession() {
        page.navigate("about:blank");
        page.context().clearCookies();
    }

    public void screenshot(Path png) {
        page.screenshot(new Page.ScreenshotOptions().setPath(png));
    }

    /** Uncaught exceptions and errors on the console, where Chromium also reports each breach of the CSP. */
    public List<String> complaints() {
        return List.copyOf(complaints);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
