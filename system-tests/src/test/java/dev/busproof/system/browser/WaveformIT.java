package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.busproof.system.browser.Roles.named;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import dev.busproof.system.waveforms.Tp1Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A capture on a sheet, in Chromium. */
@ExtendWith(SharedStack.class)
class WaveformIT {
    private static final String ENGINEER = "demo/engineer";
    private static final String DEVICE = """
            {"lab": "demo", "declared": {"manufacturer": "Example", "model": "Sensor", "serial": "waveform-1",
             "hardwareVersion": "A", "firmwareVersion": "1"}}""";

    @TempDir
    Path folder;

    @Test
    void aCaptureIsJudgedAndItsSheetOpensAtThePulseThatFails(Stack stack) throws IOException {
        String device = stack.api().post("/devices", DEVICE).path("id").asText();
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(stack.url(), ENGINEER, stack.demoPassword(ENGINEER))
                    .page();
            page.navigate(stack.url() + "/sheets/new?device=" + device + "&case=tp1/1.2.2.7-pulse");
            Locator verdict = page.getByLabel("Verdict so far");
            Locator main = page.getByRole(AriaRole.MAIN);

            attach(page, "Import a capture", Files.writeString(folder.resolve("letter.csv"), "Dear lab"));
            assertThat(main).containsText("no two rows of numbers");
            attach(page, "Replace the capture", capture("coarse.csv", 500_000, 35e-6));
            assertThat(main).containsText("this needs 2 MS/s");
            attach(page, "Replace the capture", capture("sound.csv", 4_000_000, 35e-6));
            assertThat(verdict).containsText("Pass");
            attach(page, "Replace the capture", capture("wide.csv", 4_000_000, 38e-6));
            assertThat(verdict).containsText("Fail");
            named(page, AriaRole.BUTTON, "Submit the sheet").click();

            assertThat(named(page, AriaRole.LINK, "Fill in another")).isVisible();
            assertThat(main).containsText("Shaded: ");
            Locator octets = named(page, AriaRole.GROUP, "Decoded octets");
            assertThat(octets.getByRole(AriaRole.BUTTON)).hasCount(1);
            named(page, AriaRole.BUTTON, "Whole capture").click();
            assertThat(octets).hasText("BC110A090AE100813B");
            Assertions.assertThat(browser.complaints()).noneMatch(text -> text.contains("Content Security Policy"));
        }
    }

    private Path capture(String name, int rate, double width) throws IOException {
        var signal = new Tp1Signal(rate, width);
        return signal.writeCsv(folder.resolve(name), signal.samplesIn(Tp1Signal.PERIOD));
    }

    private static void attach(Page page, String button, Path file) {
        page.waitForFileChooser(() -> named(page, AriaRole.BUTTON, button).click())
                .setFiles(file);
    }
}
